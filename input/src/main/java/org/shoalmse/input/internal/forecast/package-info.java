/** The keys of a forecast, and the files and flags that give them. */
@NullMarked
package org.shoalmse.input.internal.forecast;

import org.jspecify.annotations.NullMarked;
