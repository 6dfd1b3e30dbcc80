/** One HTML file that works offline. */
@NullMarked
package org.shoalmse.metrics.internal.page;

import org.jspecify.annotations.NullMarked;
