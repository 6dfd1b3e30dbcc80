package org.shoalmse.forecast.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.shoalmse.om.internal.curves.CatchFraction;
import org.shoalmse.om.internal.curves.CellCurve;
import org.shoalmse.om.internal.model.GearCurves;

/** New values for a fleet's {@link RetentionShape}; what is empty stays as it is. */
public record GearChange(
    OptionalDouble inflection,
    OptionalDouble slope,
    OptionalDouble asymptote,
    OptionalDouble discardMortality) {
  /** The values are the first group's. The others keep their offsets from it. */
  public GearCurves on(GearCurves gear) {
    int ages = gear.sizes().ages();
    List<RetentionShape> shapes =
        IntStream.range(0, gear.sizes().growth().size())
            .mapToObj(group -> RetentionShape.of(gear, group))
            .toList();
    RetentionShape first = shapes.get(0);
    boolean reshaped = inflection.isPresent() || slope.isPresent();
    double at = inflection.orElse(first.inflection());
    double scale = slope.orElse(first.slope());
    UnaryOperator<CellCurve> retention =
        old ->
            (season, cell, length) -> {
              RetentionShape own = shapes.get(cell / ages);
              double relative =
                  own.asymptote() > 0 && (!reshaped || length > own.peak())
                      ? old.at(season, cell, length) / own.asymptote()
                      : 1;
              double rise =
                  reshaped && scale != 0
                      ? 1
                          / (1
                              + Math.exp(
                                  (at + own.inflection() - first.inflection() - length) / scale))
                      : 1;
              return Math.min(1, asymptote.orElse(own.asymptote()) * relative * rise);
            };
    // The survival of discards is scaled, which keeps its own inflection and slope.
    UnaryOperator<CellCurve> mortality =
        old ->
            (season, cell, length) -> {
              double survival = 1 - shapes.get(cell / ages).discardMortality();
              double relative = survival > 0 ? (1 - old.at(season, cell, length)) / survival : 1;
              return Math.max(0, 1 - (1 - discardMortality.orElseThrow()) * relative);
            };
    return gear.with(
        reshaped || asymptote.isPresent() ? changed(gear.retention(), retention) : gear.retention(),
        discardMortality.isPresent()
            ? changed(gear.discardMortality(), mortality)
            : gear.discardMortality(),
        !reshaped ? gear.minimumSize() : scale == 0 ? at : 0);
  }

  private static CatchFraction changed(
      CatchFraction catchFraction, UnaryOperator<CellCurve> change) {
    return catchFraction.numbers().equals(catchFraction.weight())
        ? CatchFraction.of(change.apply(catchFraction.numbers()))
        : new CatchFraction(
            change.apply(catchFraction.numbers()), change.apply(catchFraction.weight()));
  }
}
