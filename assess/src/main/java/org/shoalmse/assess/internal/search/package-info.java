/** The optimiser. */
@NullMarked
package org.shoalmse.assess.internal.search;

import org.jspecify.annotations.NullMarked;
