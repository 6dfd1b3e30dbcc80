package org.shoalmse.experiment.internal.store;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.shoalmse.experiment.internal.loop.Study;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.om.internal.InputException;

/** This machine's threads, for simulations and then for figures. */
public final class Threads implements AutoCloseable {
  private final int count;
  private final ExecutorService pool;

  public Threads(int count) {
    if (count < 1 || count > 4096) {
      throw new InputException("--threads is " + count + "; it must be from 1 to 4096");
    }
    this.count = count;
    pool =
        Executors.newFixedThreadPool(
            count,
            task -> {
              Thread thread = new Thread(task, "shoal-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  public ExecutorService pool() {
    return pool;
  }

  public Workers simulating(Study study) {
    return new Workers() {
      @Override
      public CompletableFuture<List<Block>> start(Work work) {
        return CompletableFuture.supplyAsync(() -> work.simulate(study), pool);
      }

      @Override
      public int window() {
        return 3 * count;
      }
    };
  }

  /** Waits for a result, and throws what the worker threw. */
  public static <T> T await(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
