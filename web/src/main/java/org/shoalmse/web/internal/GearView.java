package org.shoalmse.web.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shoalmse.forecast.internal.GearChange;
import org.shoalmse.forecast.internal.Management;
import org.shoalmse.forecast.internal.RetentionShape;
import org.shoalmse.forecast.internal.WhatIf;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.curves.CatchFraction;
import org.shoalmse.om.internal.model.GearCurves;

/**
 * A fleet's retention and discard mortality, before and after its levers.
 *
 * @param group the heading of its controls
 * @param x lengths, or ages for a stock that has none
 */
record GearView(String group, String axis, double[] x, List<ChartView.Series> series) {
  private static final int POINTS = 80;

  static List<GearView> all(ServedModel model, WhatIf whatIf) {
    Map<Integer, GearChange> changes =
        whatIf.management().map(Management::changes).orElse(Map.of());
    return IntStream.range(0, model.fishery().fleets().size())
        .mapToObj(
            fleet -> {
              GearCurves base = model.fishery().in(whatIf.from()).gear().get(fleet);
              GearChange change = changes.get(fleet);
              GearCurves changed = change == null ? base : change.on(base);
              return new GearView(
                  GearLevers.heading(model, fleet),
                  byLength(model) ? "Length (" + model.display().lengthUnit() + ")" : "Age",
                  x(model, base),
                  List.of(
                      new ChartView.Series("Kept", 0, 0, kept(model, changed)),
                      new ChartView.Series("Kept, base", 0, 1, kept(model, base)),
                      new ChartView.Series(
                          "Die if released",
                          4,
                          0,
                          percents(model, changed, changed.discardMortality())),
                      new ChartView.Series(
                          "Die, base", 4, 1, percents(model, base, base.discardMortality()))));
            })
        .toList();
  }

  static boolean keepsAll(ServedModel model, GearCurves gear) {
    return Arrays.stream(kept(model, gear)).allMatch(percent -> percent == 100);
  }

  private static boolean byLength(ServedModel model) {
    return model.fishery().stock().spec().hasLengths();
  }

  private static double[] x(ServedModel model, GearCurves gear) {
    return byLength(model)
        ? Numbers.tabulate(POINTS, i -> 1.2 * gear.sizes().largestLinf() * (i + 1) / POINTS)
        : Numbers.tabulate(gear.sizes().ages(), age -> age);
  }

  private static double[] kept(ServedModel model, GearCurves gear) {
    double[] x = x(model, gear);
    double[] legal = percents(model, gear, gear.retention());
    return Numbers.tabulate(
        x.length,
        i ->
            byLength(model) && (x[i] < gear.minimumSize() || x[i] >= gear.maximumSize())
                ? 0
                : legal[i]);
  }

  private static double[] percents(
      ServedModel model, GearCurves gear, CatchFraction catchFraction) {
    double[] x = x(model, gear);
    double[] shares =
        byLength(model)
            ? RetentionShape.along(catchFraction.numbers(), gear.sizes(), 0, x)
            : Numbers.tabulate(x.length, age -> catchFraction.numbers().at(0, age, 0));
    return Numbers.tabulate(x.length, i -> 100 * shares[i]);
  }
}
