/** The keys of a forecast, and the files and flags that give them. */
@NullMarked
package org.shoalmse.forecast.internal.settings;

import org.jspecify.annotations.NullMarked;
