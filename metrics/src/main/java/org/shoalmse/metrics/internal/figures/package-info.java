/** The figures of a closed-loop experiment. */
@NullMarked
package org.shoalmse.metrics.internal.figures;

import org.jspecify.annotations.NullMarked;
