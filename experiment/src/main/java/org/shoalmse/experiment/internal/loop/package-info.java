/** One simulation of one scenario: the unit of work. */
@NullMarked
package org.shoalmse.experiment.internal.loop;

import org.jspecify.annotations.NullMarked;
