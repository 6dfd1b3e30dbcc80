/** Management procedures: from a unit's data to its advice. */
@NullMarked
package org.shoalmse.mp;

import org.jspecify.annotations.NullMarked;
