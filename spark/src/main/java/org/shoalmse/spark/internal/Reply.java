package org.shoalmse.spark.internal;

import java.io.Serializable;
import java.util.List;
import org.shoalmse.metrics.internal.tables.Block;

/** What an executor sends back for one piece of work. */
sealed interface Reply extends Serializable {
  record Done(List<Block> blocks) implements Reply {}

  /** Bad input. Were it thrown, Spark would try again, and then bury it in a stack trace. */
  record Refused(String message) implements Reply {}
}
