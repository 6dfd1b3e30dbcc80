/** The files and the page that an import writes. */
@NullMarked
package org.shoalmse.reports.internal.imports;

import org.jspecify.annotations.NullMarked;
