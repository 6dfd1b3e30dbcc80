/** The search for a setting that meets a target. */
@NullMarked
package org.shoalmse.experiment.internal.tune;

import org.jspecify.annotations.NullMarked;
