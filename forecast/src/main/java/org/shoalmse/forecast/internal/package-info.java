/** Catch forecasts for one stock: benchmarks under an allocation, and the runs that hold them. */
@NullMarked
package org.shoalmse.forecast.internal;

import org.jspecify.annotations.NullMarked;
