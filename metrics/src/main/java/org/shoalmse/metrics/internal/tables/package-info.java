/** The tables of a results folder, and how they are written and read. */
@NullMarked
package org.shoalmse.metrics.internal.tables;

import org.jspecify.annotations.NullMarked;
