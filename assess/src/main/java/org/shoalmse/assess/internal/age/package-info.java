/**
 * The statistical catch-at-age model. A name that ends in Bar holds the objective's derivative with
 * respect to the quantity so named, as in reverse-mode differentiation.
 */
@NullMarked
package org.shoalmse.assess.internal.age;

import org.jspecify.annotations.NullMarked;
