/** Roots, peaks and fixed points. */
@NullMarked
package org.shoalmse.numerics.internal.roots;

import org.jspecify.annotations.NullMarked;
