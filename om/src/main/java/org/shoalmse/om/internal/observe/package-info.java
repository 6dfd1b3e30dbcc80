/** From true years to the data that a procedure is shown. */
@NullMarked
package org.shoalmse.om.internal.observe;

import org.jspecify.annotations.NullMarked;
