/** One HTML file that works offline. */
@NullMarked
package org.shoalmse.plot.internal.page;

import org.jspecify.annotations.NullMarked;
