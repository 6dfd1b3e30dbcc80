/** Management procedures, from a unit's data to its advice, and their limits, buffers and rules. */
@NullMarked
package org.shoalmse.mp;

import org.jspecify.annotations.NullMarked;
