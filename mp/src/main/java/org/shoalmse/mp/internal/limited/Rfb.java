package org.shoalmse.mp.internal.limited;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Growth;
import org.shoalmse.om.Series;
import org.shoalmse.om.internal.NoAdviceException;

/**
 * The ICES rfb rule: {@code A' = A·r·f·b·m}.
 *
 * <ul>
 *   <li>r is the mean index of the last two years over that of the three before. Years without a
 *       value are left out, as in ICES's cat3advice, and r is 1 if those three have none.
 *   <li>f is the mean length above first capture, Lc, over {@code 0.75·Lc + 0.25·Linf}.
 *   <li>b is the last index value over 1.4 times the lowest before the first advice, and at most 1.
 *   <li>m is 0.95 where K is below 0.2, and otherwise 0.9.
 * </ul>
 *
 * <p>While b is 1, advice rises by at most 20% and falls by at most 30%.
 */
public final class Rfb implements ManagementProcedure {
  /** ICES keeps the rule for stocks with a K below this, per year. */
  public static final double MAX_K = 0.32;

  /** The years behind r, and behind Lc. */
  public static final int YEARS = 5;

  private final Function<FisheryData, Series> index;
  private final OptionalDouble multiplier;
  private double firstCapture;
  private double trigger = Double.NaN;

  /**
   * Takes the index, m if it is not to come from K, and Lc if it is not to come from the samples.
   */
  public Rfb(
      Function<FisheryData, Series> index, OptionalDouble multiplier, OptionalDouble firstCapture) {
    this.index = index;
    this.multiplier = multiplier;
    this.firstCapture = firstCapture.orElse(Double.NaN);
  }

  @Override
  public Advice advise(FisheryData data) {
    Series series = index.apply(data);
    double[] known = Arrays.stream(series.toArray()).filter(value -> value > 0).toArray();
    int latest = RecentYears.latest(series);
    if (!(series.mean(series.firstYear(), latest - 2) > 0)) {
      throw new NoAdviceException("the rfb rule needs an index that spans at least three years");
    }
    CatchLengths lengths = CatchLengths.of(data);
    if (Double.isNaN(trigger)) {
      trigger = 1.4 * Arrays.stream(known).min().orElseThrow();
      firstCapture = Double.isNaN(firstCapture) ? lengths.firstCapture(YEARS) : firstCapture;
    }
    Growth growth = data.lifeHistory().growth().orElseThrow();
    double earlier = series.mean(latest - YEARS + 1, latest - 2);
    double r = earlier > 0 ? RecentYears.mean(series, 2) / earlier : 1;
    double f = lengths.meanFrom(firstCapture).last() / (0.75 * firstCapture + 0.25 * growth.linf());
    double b = Math.min(1, series.last() / trigger);
    double change = r * f * b * multiplier.orElse(growth.k() < 0.2 ? 0.95 : 0.9);
    return Advice.tac(data.lastTac() * (b < 1 ? change : Math.max(0.7, Math.min(1.2, change))));
  }
}
