/** What every assessment model offers to the closed loop and to {@code shoal assess}. */
@NullMarked
package org.shoalmse.assess.internal.model;

import org.jspecify.annotations.NullMarked;
