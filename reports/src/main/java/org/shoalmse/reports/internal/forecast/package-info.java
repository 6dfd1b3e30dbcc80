/** A catch forecast's tables, figures and page. */
@NullMarked
package org.shoalmse.reports.internal.forecast;

import org.jspecify.annotations.NullMarked;
