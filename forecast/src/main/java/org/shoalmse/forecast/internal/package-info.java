/** What the commands for one real stock share. */
@NullMarked
package org.shoalmse.forecast.internal;

import org.jspecify.annotations.NullMarked;
