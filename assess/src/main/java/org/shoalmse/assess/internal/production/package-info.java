/** The Pella-Tomlinson surplus production model. */
@NullMarked
package org.shoalmse.assess.internal.production;

import org.jspecify.annotations.NullMarked;
