/**
 * Procedures that are functions in R or Python. Each thread keeps one interpreter for each script,
 * which runs {@code host.R} or {@code host.py}.
 */
@NullMarked
package org.shoalmse.input.internal.scripts;

import org.jspecify.annotations.NullMarked;
