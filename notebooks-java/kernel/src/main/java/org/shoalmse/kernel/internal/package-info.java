/** A Jupyter kernel that runs cells in JShell. */
@NullMarked
package org.shoalmse.kernel.internal;

import org.jspecify.annotations.NullMarked;
