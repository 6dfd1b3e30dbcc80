/** Minimisation with exact gradients, and standard errors from its curvature. */
@NullMarked
package org.shoalmse.numerics.internal.optimiser;

import org.jspecify.annotations.NullMarked;
