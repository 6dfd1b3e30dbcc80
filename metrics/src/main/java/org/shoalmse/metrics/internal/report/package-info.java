/** The tables, figures and page that a run ends with. */
@NullMarked
package org.shoalmse.metrics.internal.report;

import org.jspecify.annotations.NullMarked;
