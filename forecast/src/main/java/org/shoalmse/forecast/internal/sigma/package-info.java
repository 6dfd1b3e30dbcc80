/** P* buffers, and the growth of uncertainty that they allow for. */
@NullMarked
package org.shoalmse.forecast.internal.sigma;

import org.jspecify.annotations.NullMarked;
