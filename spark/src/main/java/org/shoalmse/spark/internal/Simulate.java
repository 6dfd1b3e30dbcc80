package org.shoalmse.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.shoalmse.experiment.internal.loop.Study;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What runs on an executor: the one piece of work in a partition. */
final class Simulate extends AbstractFunction1<Iterator<Piece.Wanted>, Piece>
    implements Serializable {
  /** An executor's threads share one study, as a local run's do. */
  private static final Map<Order, Study> STUDIES = new ConcurrentHashMap<>();

  private final Order order;
  private final String parcel;

  /** The parcel is named as Spark knows the file. */
  Simulate(Order order, String parcel) {
    this.order = order;
    this.parcel = parcel;
  }

  @Override
  public Piece apply(Iterator<Piece.Wanted> partition) {
    Piece.Wanted wanted = partition.next();
    return wanted.of(
        Reply.of(() -> wanted.work().simulate(STUDIES.computeIfAbsent(order, this::read)))
            .toBytes());
  }

  private Study read(Order wanted) {
    try {
      return wanted.read(Path.of(SparkFiles.get(parcel)), Path.of(SparkFiles.getRootDirectory()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
