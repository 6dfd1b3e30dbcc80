package org.shoalmse.experiment.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.mp.internal.limited.AverageCatch;
import org.shoalmse.mp.internal.limited.CatchLengths;
import org.shoalmse.mp.internal.limited.Dcac;
import org.shoalmse.mp.internal.limited.IndexSlope;
import org.shoalmse.mp.internal.limited.Rfb;
import org.shoalmse.mp.internal.limited.TargetRule;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.Growth;
import org.shoalmse.om.Series;
import org.shoalmse.om.internal.NoAdviceException;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.ModelSpec;

/** The keys of the data-limited procedures. */
record DataLimitedForms(Needs needs) {
  private static final Form<Integer> COUNT = Forms.integer(1, 10_000);
  private static final Form<Double> POSITIVE = Forms.number(Bounds.POSITIVE);
  private static final Key<Integer> HISTORY =
      Key.of("years", COUNT, "The last years of history whose catches count; by default all.")
          .in("years");
  private static final Key<Integer> RECENT =
      Key.of("years", Forms.integer(2, 100), "The years of the recent means and slope.")
          .in("years")
          .orElse("5");
  private static final Key<Double> FRACTION =
      Key.of("fraction", POSITIVE, "A factor on the mean catch.").orElse("1");
  private static final Key<Double> DECLINE =
      Key.of(
              "decline",
              Forms.number(Bounds.FRACTION),
              "The fall in biomass over those years, as a share of the unfished level.")
          .required();
  private static final Key<Double> BMSY_B0 =
      Key.of("bmsy_b0", Forms.number(Bounds.OPEN_FRACTION), "B_MSY over unfished biomass.")
          .orElse("0.4");
  private static final Key<Double> FMSY_M = Key.of("fmsy_m", POSITIVE, "F_MSY over M.").orElse("1");
  private static final Key<Node> INDEX =
      Key.of("index", Forms.REFERENCE, "The index that it follows; by default the first.");
  private static final Key<Double> GAIN =
      Key.of("gain", POSITIVE, "The change in TAC over the slope of the log index.").orElse("0.4");
  private static final Key<Double> START = FRACTION.orElse("0.8");
  private static final Key<Double> INDEX_TARGET =
      Key.of("target", POSITIVE, "The target, over the historical mean.").orElse("1.5");
  private static final Key<Double> INDEX_LOWER =
      Key.of("lower", POSITIVE, "The level at which the TAC is halved, over the historical mean.")
          .orElse("0.8");
  private static final Key<Double> LENGTH_TARGET = INDEX_TARGET.orElse("1.05");
  private static final Key<Double> LENGTH_LOWER = INDEX_LOWER.orElse("0.9");
  private static final Key<Double> MULTIPLIER =
      Key.of("multiplier", POSITIVE, "By default 0.95 where K is below 0.2, and otherwise 0.9.");
  private static final Key<Double> FIRST_CAPTURE =
      Key.of(
              "first_capture",
              POSITIVE,
              "Lc; by default from the length samples of the last five years of history.")
          .in("length");

  static final List<Key<?>> AVERAGE_CATCH = List.of(HISTORY, FRACTION);
  static final List<Key<?>> DCAC = List.of(DECLINE, HISTORY, BMSY_B0, FMSY_M);
  static final List<Key<?>> INDEX_SLOPE = List.of(INDEX, RECENT, GAIN, START);
  static final List<Key<?>> INDEX_TARGET_KEYS =
      List.of(INDEX, RECENT, INDEX_TARGET, INDEX_LOWER, FRACTION);
  static final List<Key<?>> LENGTH_TARGET_KEYS =
      List.of(RECENT, LENGTH_TARGET, LENGTH_LOWER, FRACTION);
  static final List<Key<?>> RFB = List.of(INDEX, MULTIPLIER, FIRST_CAPTURE);

  Supplier<ManagementProcedure> averageCatch(Fields fields) {
    int years = fields.find(HISTORY).orElse(Integer.MAX_VALUE);
    double fraction = fields.get(FRACTION);
    return () -> new AverageCatch(years, fraction);
  }

  Supplier<ManagementProcedure> dcac(Fields fields) {
    Dcac.Settings settings =
        new Dcac.Settings(
            fields.find(HISTORY).orElse(Integer.MAX_VALUE),
            fields.get(DECLINE),
            fields.get(BMSY_B0),
            fields.get(FMSY_M));
    return () -> new Dcac(settings);
  }

  Supplier<ManagementProcedure> indexSlope(Fields fields) {
    Function<FisheryData, Series> index = index(fields);
    int years = fields.get(RECENT);
    warnOfSparseIndex(fields, years);
    double gain = fields.get(GAIN);
    double fraction = fields.get(START);
    return () -> new IndexSlope(index, years, gain, fraction);
  }

  Supplier<ManagementProcedure> indexTarget(Fields fields) {
    return target(fields, index(fields), INDEX_LOWER, INDEX_TARGET);
  }

  Supplier<ManagementProcedure> lengthTarget(Fields fields) {
    needs.lengths(fields.origin());
    return target(fields, data -> CatchLengths.of(data).meanFrom(0), LENGTH_LOWER, LENGTH_TARGET);
  }

  Supplier<ManagementProcedure> rfb(Fields fields) {
    needs.lengths(fields.origin());
    Function<FisheryData, Series> index = index(fields);
    warnOfSparseIndex(fields, Rfb.YEARS);
    warnOfFastGrowth(fields);
    OptionalDouble multiplier =
        fields.find(MULTIPLIER).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    OptionalDouble firstCapture =
        fields.find(FIRST_CAPTURE).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    return () -> new Rfb(index, multiplier, firstCapture);
  }

  private void warnOfFastGrowth(Fields fields) {
    Map<String, Double> fast = new LinkedHashMap<>();
    for (ModelSpec model : needs.scenarios()) {
      for (Stock stock : Model.central(model).stocks()) {
        Growth growth = stock.traits().in(model.timeline().lastHistoricalYear() + 1).growth();
        if (growth != null && growth.k() >= Rfb.MAX_K) {
          fast.merge(stock.name(), growth.k(), Math::max);
        }
      }
    }
    fast.forEach(
        (stock, k) ->
            warn(
                fields,
                "is the rfb rule, which ICES limits to K < "
                    + Rfb.MAX_K
                    + ", but "
                    + stock
                    + " has K = "
                    + Numbers.show(k)
                    + "; its advice may not be precautionary"));
  }

  private void warnOfSparseIndex(Fields fields, int years) {
    Optional<String> name = fields.find(INDEX).flatMap(Node::text);
    for (ModelSpec model : needs.scenarios()) {
      model.observation().indices().stream()
          .filter(index -> name.isEmpty() || index.name().equals(name.get()))
          .findFirst()
          .filter(index -> index.calendar().every() >= years)
          .ifPresent(
              index ->
                  warn(
                      fields,
                      "takes a trend from "
                          + years
                          + " years, but the index "
                          + index.name()
                          + " comes every "
                          + index.calendar().every()
                          + ", so it will see no trend"));
    }
  }

  private static void warn(Fields fields, String text) {
    fields.node().source().all().warnings().add(fields.origin().sentence(text));
  }

  private static Supplier<ManagementProcedure> target(
      Fields fields,
      Function<FisheryData, Series> indicator,
      Key<Double> lower,
      Key<Double> target) {
    TargetRule.Settings settings =
        new TargetRule.Settings(
            fields.get(RECENT), fields.get(lower), fields.get(target), fields.get(FRACTION));
    if (settings.target() <= settings.lower()) {
      throw fields.origin(target).problem("must be above lower, " + Numbers.show(settings.lower()));
    }
    return () -> new TargetRule(indicator, settings);
  }

  private Function<FisheryData, Series> index(Fields fields) {
    needs.index(fields.origin(), fields.find(INDEX));
    Optional<String> name = fields.find(INDEX).flatMap(Node::text);
    return data ->
        data.indices().stream()
            .filter(index -> name.isEmpty() || index.name().equals(name.get()))
            .findFirst()
            .orElseThrow(
                () ->
                    new NoAdviceException(
                        "it needs "
                            + name.map(own -> "the index " + own).orElse("an index")
                            + ", which "
                            + data.unit()
                            + " does not have"))
            .values();
  }
}
