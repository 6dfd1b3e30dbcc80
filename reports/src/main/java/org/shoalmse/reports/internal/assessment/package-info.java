/** An assessment of a user's own data. */
@NullMarked
package org.shoalmse.reports.internal.assessment;

import org.jspecify.annotations.NullMarked;
