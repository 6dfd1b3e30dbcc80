package org.shoalmse.experiment.internal.store;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalmse.om.internal.InputException;

/**
 * The share of a run's simulations that one job does: every {@code count}th, from {@code index}.
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,7})/(\\d{1,7})").matcher(text);
    Shard shard =
        parts.matches()
            ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : new Shard(0, 0);
    if (shard.index < 1 || shard.index > shard.count) {
      throw new InputException(
          "--shard is " + text + "; it must be I/N with I from 1 to N, such as 3/10");
    }
    return shard;
  }

  boolean holds(int simulation) {
    return (simulation - 1) % count == index - 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
