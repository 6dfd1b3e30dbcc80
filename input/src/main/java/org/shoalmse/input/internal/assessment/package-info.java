/** The keys and data files of {@code shoal assess}. */
@NullMarked
package org.shoalmse.input.internal.assessment;

import org.jspecify.annotations.NullMarked;
