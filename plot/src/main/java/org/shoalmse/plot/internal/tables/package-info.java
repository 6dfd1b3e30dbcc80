/** Tidy tables, and CSV, JSON and numbers as text. */
@NullMarked
package org.shoalmse.plot.internal.tables;

import org.jspecify.annotations.NullMarked;
