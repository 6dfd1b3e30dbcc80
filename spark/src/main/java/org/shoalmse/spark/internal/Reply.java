package org.shoalmse.spark.internal;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import org.shoalmse.experiment.internal.store.Bug;
import org.shoalmse.metrics.internal.tables.Block;
import org.shoalmse.om.internal.InputException;

/**
 * What an executor sends back for one piece of work. Were bad input or a bug thrown, Spark would
 * try again, and then bury it in a stack trace of its own.
 */
sealed interface Reply extends Serializable {
  /** The results, or else what the executor threw. */
  List<Block> blocks();

  record Done(List<Block> blocks) implements Reply {}

  record Refused(String message) implements Reply {
    @Override
    public List<Block> blocks() {
      throw new InputException(message);
    }
  }

  record Crashed(Bug bug) implements Reply {
    @Override
    public List<Block> blocks() {
      throw new BugException(bug);
    }
  }

  /** Its message is the whole report. */
  final class BugException extends RuntimeException {
    BugException(Bug bug) {
      super(bug.report());
    }
  }

  static Reply of(Supplier<List<Block>> work) {
    try {
      return new Done(work.get());
    } catch (InputException e) {
      return new Refused(requireNonNull(e.getMessage()));
    } catch (UncheckedIOException e) {
      // Another executor's disk may serve.
      throw e;
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
      return new Crashed(Bug.of(e));
    }
  }

  default byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(this);
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    return bytes.toByteArray();
  }

  static Reply from(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (Reply) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
