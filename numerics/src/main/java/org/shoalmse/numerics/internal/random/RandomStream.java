package org.shoalmse.numerics.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * An address in a tree of random streams. The same seed, simulation, names and year always give the
 * same numbers, whatever else is drawn and on whichever thread.
 */
public final class RandomStream {
  private final long key;

  private RandomStream(long key) {
    this.key = key;
  }

  public static RandomStream of(long seed, int simulation) {
    return new RandomStream(mix(mix(0, seed), simulation));
  }

  public RandomStream named(String name) {
    long mixed = mix(key, name.length());
    for (int i = 0; i < name.length(); i++) {
      mixed = mix(mixed, name.charAt(i));
    }
    return new RandomStream(mixed);
  }

  public RandomStream inYear(int year) {
    return new RandomStream(mix(~key, year));
  }

  public UniformRandomProvider generator() {
    return new SplitMix64(key);
  }

  /** The stream's first uniform number, strictly between 0 and 1. */
  public double uniform() {
    return ((generator().nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** The stream's first standard normal number. */
  public double normal() {
    return ZigguratSampler.NormalizedGaussian.of(generator()).sample();
  }

  /** A lognormal factor with mean 1. */
  public double lognormal(double cv) {
    return cv == 0 ? 1 : lognormal(normal(), cv);
  }

  /** Lognormal factors with mean 1 for a run of years, whose logs are a stationary AR(1). */
  public double[] lognormalSeries(int firstYear, int years, double cv, double autocorrelation) {
    double[] factors = new double[years];
    double score = 0;
    for (int i = 0; i < years; i++) {
      double innovation = inYear(firstYear + i).normal();
      score =
          i == 0
              ? innovation
              : autocorrelation * score
                  + Math.sqrt(1 - autocorrelation * autocorrelation) * innovation;
      factors[i] = lognormal(score, cv);
    }
    return factors;
  }

  private static double lognormal(double score, double cv) {
    double variance = Math.log1p(cv * cv);
    return Math.exp(score * Math.sqrt(variance) - variance / 2);
  }

  private static long mix(long key, long value) {
    return new SplitMix64(new SplitMix64(key).nextLong() ^ value).nextLong();
  }
}
