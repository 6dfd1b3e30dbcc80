package org.shoalmse.experiment.internal.loop;

/** Seeds for the random numbers of R and Python. */
public final class ScriptSeeds {
  private ScriptSeeds() {}

  /** From 0 to 2^31 - 1. All procedures get the same one, as they get the same recruitments. */
  public static int of(TrueState simulation, String unit) {
    return simulation
            .history()
            .model()
            .draws()
            .random()
            .named("script")
            .named(unit)
            .generator()
            .nextInt()
        >>> 1;
  }
}
