package org.shoalmse.mp.internal.limited;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Series;

/**
 * Geromont and Butterworth's (2015) slope rule: {@code TAC' = TAC·(1 + λ·s)}, where s is the slope
 * of the log index over its last years. The first TAC builds on a fraction of the recent mean
 * catch.
 */
public final class IndexSlope implements ManagementProcedure {
  private final Function<FisheryData, Series> index;
  private final int years;
  private final double gain;
  private final double fraction;
  private boolean started;

  public IndexSlope(Function<FisheryData, Series> index, int years, double gain, double fraction) {
    this.index = index;
    this.years = years;
    this.gain = gain;
    this.fraction = fraction;
  }

  @Override
  public Advice advise(FisheryData data) {
    double base =
        started ? data.lastTac() : data.tacFor(fraction * data.removals().meanOfLast(years));
    started = true;
    return Advice.tac(Math.max(0, base * (1 + gain * slope(index.apply(data)))));
  }

  /** By least squares; 0 unless its years hold two values. */
  private double slope(Series series) {
    int[] known =
        IntStream.iterate(RecentYears.latest(series), year -> year - 1)
            .limit(years)
            .filter(year -> series.in(year) > 0)
            .toArray();
    double meanYear = Arrays.stream(known).average().orElse(0);
    double products = 0;
    double squares = 0;
    for (int year : known) {
      products += (year - meanYear) * Math.log(series.in(year));
      squares += (year - meanYear) * (year - meanYear);
    }
    return known.length > 1 ? products / squares : 0;
  }
}
