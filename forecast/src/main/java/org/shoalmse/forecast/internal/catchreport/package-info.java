/** A catch forecast's tables, figures and page. */
@NullMarked
package org.shoalmse.forecast.internal.catchreport;

import org.jspecify.annotations.NullMarked;
