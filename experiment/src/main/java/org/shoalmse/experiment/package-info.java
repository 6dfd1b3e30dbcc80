/** Building a model and an experiment, running it and loading its results, from Java. */
@NullMarked
package org.shoalmse.experiment;

import org.jspecify.annotations.NullMarked;
