/** Running an experiment, and loading its results, from Java. */
@NullMarked
package org.shoalmse.experiment;

import org.jspecify.annotations.NullMarked;
