/**
 * The observed data that a management procedure is shown, and a user's own index or stock-recruit
 * curve.
 */
@NullMarked
package org.shoalmse.om;

import org.jspecify.annotations.NullMarked;
