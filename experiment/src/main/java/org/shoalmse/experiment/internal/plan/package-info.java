/** The keys of an experiment, and how they become a study and a report plan. */
@NullMarked
package org.shoalmse.experiment.internal.plan;

import org.jspecify.annotations.NullMarked;
