package org.shoalmse.input.internal.scripts;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The interpreters that threads keep between simulations: one for each thread and script. */
public final class Interpreters {
  private record Owner(Thread thread, Script script) {}

  private static final Map<Owner, ScriptSession> OPEN = new ConcurrentHashMap<>();

  private Interpreters() {}

  /** This thread's session for a simulation. It takes over the interpreter of the one before. */
  static ScriptSession session(Script script, Object simulation, double seconds)
      throws ScriptFailure {
    Owner owner = new Owner(Thread.currentThread(), script);
    ScriptSession last = OPEN.get(owner);
    if (last != null && last.serves(simulation)) {
      return last;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was stopped");
    }
    boolean reusable = last != null && last.interpreter().isAlive();
    if (!reusable) {
      // Spark retires its threads without notice.
      close(thread -> !thread.isAlive());
      if (last != null) {
        last.interpreter().close();
      }
    }
    ScriptSession next =
        new ScriptSession(
            last != null && reusable ? last.interpreter() : Interpreter.start(script), simulation);
    OPEN.put(owner, next);
    if (!reusable) {
      next.loadPackages(seconds);
    }
    return next;
  }

  /** Ends the interpreters of some threads, and waits until they are gone. */
  public static void close(Predicate<Thread> threads) {
    OPEN.forEach(
        (owner, session) -> {
          if (threads.test(owner.thread)) {
            session.interpreter().close();
            OPEN.remove(owner, session);
          }
        });
  }
}
