/** P* buffers, and the growth of uncertainty that they allow for. */
@NullMarked
package org.shoalmse.reports.internal.sigma;

import org.jspecify.annotations.NullMarked;
