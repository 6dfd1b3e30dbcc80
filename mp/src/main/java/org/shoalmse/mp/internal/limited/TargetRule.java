package org.shoalmse.mp.internal.limited;

import java.util.function.Function;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Series;
import org.shoalmse.om.internal.NoAdviceException;

/**
 * Geromont and Butterworth's (2015) target rule, on an index or on mean length. With x the recent
 * mean, {@code TAC = ½·C·(1 + (x − x0)/(target − x0))} from x0 up, and {@code ½·C·(x/x0)²} below
 * it. C, x0 and the target are fixed at the first advice.
 */
public final class TargetRule implements ManagementProcedure {
  /**
   * The rule's settings.
   *
   * @param years of the recent mean; the historical mean has twice as many
   * @param lower x0, over the historical mean
   * @param target over the historical mean
   * @param fraction C, over the recent mean catch
   */
  public record Settings(int years, double lower, double target, double fraction) {}

  private final Function<FisheryData, Series> indicator;
  private final Settings settings;
  private double historicalMean = Double.NaN;
  private double targetCatch;

  public TargetRule(Function<FisheryData, Series> indicator, Settings settings) {
    this.indicator = indicator;
    this.settings = settings;
  }

  @Override
  public Advice advise(FisheryData data) {
    Series series = indicator.apply(data);
    if (Double.isNaN(historicalMean)) {
      historicalMean = RecentYears.mean(series, 2 * settings.years);
      targetCatch = data.tacFor(settings.fraction * data.removals().meanOfLast(settings.years));
    }
    if (Double.isNaN(historicalMean)) {
      throw new NoAdviceException("its indicator has no value yet");
    }
    double recent = RecentYears.mean(series, settings.years) / historicalMean;
    double ratio = recent / settings.lower;
    return Advice.tac(
        targetCatch
            / 2
            * (recent >= settings.lower
                ? 1 + (recent - settings.lower) / (settings.target - settings.lower)
                : ratio * ratio));
  }
}
