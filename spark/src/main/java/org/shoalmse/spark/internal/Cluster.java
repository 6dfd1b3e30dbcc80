package org.shoalmse.spark.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import org.shoalmse.experiment.internal.store.Work;
import org.shoalmse.experiment.internal.store.Workers;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.om.internal.InputException;
import scala.jdk.javaapi.CollectionConverters;
import scala.jdk.javaapi.FutureConverters;
import scala.runtime.BoxedUnit;

/**
 * Spark's executors as workers. Each piece of work is one Spark task, which Spark repeats elsewhere
 * if its executor is lost. No executor is asked for until there is work.
 */
final class Cluster implements Workers, AutoCloseable {
  /** Work that comes within this time shares a job, since a job costs far more than a task. */
  private static final long GATHERING_MILLIS = 50;

  /** Results are written in order, so some must be allowed to wait behind a slow one. */
  private static final int WORK_PER_CORE = 4;

  /** Spark gave up, after whatever retries it is set to make. */
  static final class FailedException extends RuntimeException {
    FailedException(Throwable cause) {
      super(String.valueOf(cause.getMessage()).lines().findFirst().orElse(cause.toString()), cause);
    }
  }

  private record Pending(Work work, CompletableFuture<Reply> reply) {}

  private final String name;
  private final Path parcel;
  private final Simulate simulate;
  private final Executor threads;
  private final List<Pending> gathered = new ArrayList<>();
  private @Nullable JavaSparkContext context;
  private boolean closed;

  /** The threads are the driver's own. They take results off Spark's single scheduling thread. */
  Cluster(String name, Order order, Path parcel, Executor threads) {
    this.name = name;
    this.parcel = parcel;
    this.threads = threads;
    simulate = new Simulate(order, String.valueOf(parcel.getFileName()));
  }

  @Override
  public synchronized int window() {
    return WORK_PER_CORE * context().defaultParallelism();
  }

  @Override
  public synchronized CompletableFuture<List<Block>> start(Work work) {
    if (gathered.isEmpty()) {
      CompletableFuture.delayedExecutor(GATHERING_MILLIS, TimeUnit.MILLISECONDS, threads)
          .execute(this::submitGathered);
    }
    Pending pending = new Pending(work, new CompletableFuture<>());
    gathered.add(pending);
    return pending.reply.thenApplyAsync(Cluster::blocks, threads);
  }

  private static List<Block> blocks(Reply reply) {
    if (reply instanceof Reply.Refused refused) {
      throw new InputException(refused.message());
    }
    return ((Reply.Done) reply).blocks();
  }

  private synchronized void submitGathered() {
    List<Pending> job = List.copyOf(gathered);
    gathered.clear();
    try {
      if (!closed) {
        submit(job);
      }
    } catch (Throwable e) {
      // Scala throws checked exceptions undeclared, and the run would wait for ever for any lost.
      fail(job, e);
    }
  }

  private void submit(List<Pending> job) {
    JavaSparkContext spark = context();
    List<Object> partitions = IntStream.range(0, job.size()).<Object>mapToObj(i -> i).toList();
    FutureConverters.asJava(
            spark
                .sc()
                .submitJob(
                    spark.parallelize(job.stream().map(Pending::work).toList(), job.size()).rdd(),
                    simulate,
                    CollectionConverters.asScala(partitions).toSeq(),
                    (index, reply) -> {
                      job.get((Integer) index).reply.complete(reply);
                      return BoxedUnit.UNIT;
                    },
                    () -> BoxedUnit.UNIT))
        .exceptionally(
            failure -> {
              fail(job, failure);
              return BoxedUnit.UNIT;
            });
  }

  private static void fail(List<Pending> job, Throwable cause) {
    job.forEach(pending -> pending.reply.completeExceptionally(new FailedException(cause)));
  }

  private JavaSparkContext context() {
    if (context == null) {
      try {
        context =
            new JavaSparkContext(
                new SparkConf()
                    .setAppName("Shoal: " + name)
                    // A site's default may be Kryo, which cannot rebuild records.
                    .set("spark.serializer", JavaSerializer.class.getName())
                    // Spark would otherwise log a dozen lines for each simulation.
                    .setIfMissing("spark.log.level", "WARN"));
        context.addFile(parcel.toUri().toString());
      } catch (Exception e) {
        throw new FailedException(e);
      }
    }
    return context;
  }

  /** Gives the executors back. It may be called more than once. */
  @Override
  public synchronized void close() {
    if (context != null && !closed) {
      context.stop();
    }
    closed = true;
  }
}
