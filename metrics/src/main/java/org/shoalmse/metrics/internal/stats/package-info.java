/** From the tables of a run to its statistics. */
@NullMarked
package org.shoalmse.metrics.internal.stats;

import org.jspecify.annotations.NullMarked;
