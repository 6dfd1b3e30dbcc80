/** Small operations on numbers and arrays. */
@NullMarked
package org.shoalmse.numerics.internal;

import org.jspecify.annotations.NullMarked;
