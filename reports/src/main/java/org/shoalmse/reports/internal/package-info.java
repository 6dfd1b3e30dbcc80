/** What the commands other than {@code run} share in writing a folder of outputs. */
@NullMarked
package org.shoalmse.reports.internal;

import org.jspecify.annotations.NullMarked;
