/** The built-in procedures, and the parts that they are composed of. */
@NullMarked
package org.shoalmse.mp.internal;

import org.jspecify.annotations.NullMarked;
