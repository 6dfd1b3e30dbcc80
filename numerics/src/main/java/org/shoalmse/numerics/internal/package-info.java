/** Small operations on numbers and arrays, and spans of years. */
@NullMarked
package org.shoalmse.numerics.internal;

import org.jspecify.annotations.NullMarked;
