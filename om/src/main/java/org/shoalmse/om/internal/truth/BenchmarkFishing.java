package org.shoalmse.om.internal.truth;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;

/**
 * The fishing on which one year's benchmarks rest, by fleet. Years that are alike are equal.
 *
 * @param relativeF of the directed fleets that can fish that year
 * @param bycatchF what recent effort gives the bycatch fleets that year
 */
record BenchmarkFishing(double[] relativeF, double[] bycatchF) {

  static BenchmarkFishing in(int year, Model model, Stock stock, RecentFishing recent) {
    Schedule schedule = stock.schedules().in(year);
    boolean projected = year > model.timeline().lastHistoricalYear();
    double[] catchability =
        Numbers.tabulate(
            model.fleets(),
            fleet ->
                schedule.isShutOut(fleet) ? 0 : stock.fleets().get(fleet).catchability().in(year));
    IntPredicate bycatch = fleet -> model.spec().fleets().get(fleet).bycatch();
    double[] relativeF =
        Numbers.tabulate(
            model.fleets(),
            fleet ->
                schedule.isShutOut(fleet) || (projected && catchability[fleet] == 0)
                    ? 0
                    : recent.relativeF()[fleet]);
    if (Numbers.sum(relativeF) == 0) {
      // No fleet with a recent F can fish, so relative F follows catchability.
      relativeF =
          Numbers.shares(
              Numbers.tabulate(
                  model.fleets(), fleet -> bycatch.test(fleet) ? 0 : catchability[fleet]));
    }
    return new BenchmarkFishing(
        relativeF,
        projected
            ? Numbers.tabulate(
                model.fleets(),
                fleet ->
                    bycatch.test(fleet)
                        ? Math.min(
                            catchability[fleet] * recent.effort()[fleet], schedule.maxF(fleet))
                        : 0)
            : recent.bycatchF());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BenchmarkFishing that
        && Arrays.equals(relativeF, that.relativeF)
        && Arrays.equals(bycatchF, that.bycatchF);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(relativeF) + Arrays.hashCode(bycatchF);
  }
}
