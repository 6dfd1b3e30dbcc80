/** Curves of age and length, each with its formula. */
@NullMarked
package org.shoalmse.om.internal.curves;

import org.jspecify.annotations.NullMarked;
