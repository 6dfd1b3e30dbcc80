/** Data-limited procedures. Their catches are reported removals. */
@NullMarked
package org.shoalmse.mp.internal.limited;

import org.jspecify.annotations.NullMarked;
