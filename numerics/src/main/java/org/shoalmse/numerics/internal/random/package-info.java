/** Random numbers that depend on names, never on the order of drawing. */
@NullMarked
package org.shoalmse.numerics.internal.random;

import org.jspecify.annotations.NullMarked;
