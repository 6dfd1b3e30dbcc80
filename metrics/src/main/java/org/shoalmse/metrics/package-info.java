/** Measures of how a procedure performed. */
@NullMarked
package org.shoalmse.metrics;

import org.jspecify.annotations.NullMarked;
