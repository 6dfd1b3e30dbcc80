/**
 * An experiment under {@code spark-submit}. Executors read the experiment from a copy of its files
 * and simulate; the driver writes the results folder, as a local run does.
 */
@NullMarked
package org.shoalmse.spark.internal;

import org.jspecify.annotations.NullMarked;
