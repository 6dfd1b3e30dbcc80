package org.shoalmse.web.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.shoalmse.forecast.internal.catches.GearChange;
import org.shoalmse.forecast.internal.catches.Management;
import org.shoalmse.forecast.internal.catches.RetentionShape;
import org.shoalmse.forecast.internal.catches.WhatIf;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.curves.CellCurve;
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
              GearCurves changed =
                  Optional.ofNullable(changes.get(fleet))
                      .map(change -> change.on(base))
                      .orElse(base);
              boolean byLength = model.fishery().stock().spec().hasLengths();
              double[] x =
                  byLength
                      ? Numbers.tabulate(
                          POINTS, i -> 1.2 * base.sizes().largestLinf() * (i + 1) / POINTS)
                      : Numbers.tabulate(base.sizes().ages(), age -> age);
              BiFunction<GearCurves, Boolean, double[]> curve =
                  (gear, kept) -> {
                    CellCurve shares =
                        (kept ? gear.retention() : gear.discardMortality()).numbers();
                    double[] values =
                        byLength
                            ? RetentionShape.along(shares, gear.sizes(), 0, x)
                            : Numbers.tabulate(x.length, age -> shares.at(0, age, 0));
                    return Numbers.tabulate(
                        x.length,
                        i ->
                            kept
                                    && byLength
                                    && (x[i] < gear.minimumSize() || x[i] >= gear.maximumSize())
                                ? 0
                                : 100 * values[i]);
                  };
              return new GearView(
                  Levers.gearHeading(model, fleet),
                  byLength ? "Length (" + model.display().lengthUnit() + ")" : "Age",
                  x,
                  List.of(
                      new ChartView.Series("% kept", 0, 0, curve.apply(changed, true)),
                      new ChartView.Series("base", 0, 1, curve.apply(base, true)),
                      new ChartView.Series(
                          "% of released that die", 4, 0, curve.apply(changed, false)),
                      new ChartView.Series("base", 4, 1, curve.apply(base, false))));
            })
        .toList();
  }
}
