package org.shoalmse.web.internal;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets a few requests work at once and some more wait, in order. The rest are turned away. */
final class Turns {
  private final Semaphore working;
  private final Semaphore admitted;
  private final Duration longestWait;

  Turns(int atOnce, int mostWaiting, Duration longestWait) {
    working = new Semaphore(atOnce, true);
    admitted = new Semaphore(atOnce + mostWaiting);
    this.longestWait = longestWait;
  }

  /** Returns false if the work got no turn. */
  boolean take(Runnable work) throws InterruptedException {
    if (!admitted.tryAcquire()) {
      return false;
    }
    try {
      if (!working.tryAcquire(longestWait.toNanos(), TimeUnit.NANOSECONDS)) {
        return false;
      }
      try {
        work.run();
        return true;
      } finally {
        working.release();
      }
    } finally {
      admitted.release();
    }
  }
}
