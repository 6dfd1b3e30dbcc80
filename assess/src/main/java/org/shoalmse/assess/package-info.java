/** Estimates of a stock's state from data alone. */
@NullMarked
package org.shoalmse.assess;

import org.jspecify.annotations.NullMarked;
