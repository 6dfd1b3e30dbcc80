package org.shoalmse.input.internal.model;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.shoalmse.input.internal.files.CsvTable;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Variation;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.Parameter;
import org.shoalmse.om.internal.spec.Yearly;

/** A number that may change from year to year. */
public final class Varying {
  private static final Key<Parameter> RATE =
      Key.of(
              "rate",
              Uncertain.form(Bounds.AUTOCORRELATION),
              "The change each year: 0.01 is 1% more.")
          .in("per year")
          .required();
  private static final Key<Integer> FROM =
      Key.of("from", Forms.YEAR, "The last year without the trend; by default the first year.");
  private static final Key<Integer> TO =
      Key.of("to", Forms.YEAR, "The year after which the value stays level; by default none.");
  private static final Key<Yearly.Trend> TREND =
      Key.of("trend", Forms.section("trend", Varying::trend, RATE, FROM, TO), "A steady change.");
  private static final Key<Parameter> CV =
      Key.of("cv", Uncertain.form(Bounds.NOT_NEGATIVE), "The CV of the yearly factor.").required();
  private static final Key<Parameter> AUTOCORRELATION =
      Key.of(
              "autocorrelation",
              Uncertain.form(Bounds.AUTOCORRELATION),
              "Of the factor's logarithm, from one year to the next.")
          .orElse("0");
  private static final Key<Yearly.Noise> NOISE =
      Key.of(
          "noise",
          Forms.section(
              "noise",
              fields -> new Yearly.Noise(fields.get(CV), fields.get(AUTOCORRELATION)),
              CV,
              AUTOCORRELATION),
          "A lognormal factor with mean 1.");

  /** Levels by year, which a CSV file can give only once its column is known. */
  private interface Levels {
    NavigableMap<Integer, Parameter> from(Supplier<Optional<String>> column);
  }

  private final Bounds bounds;
  private final Key<Parameter> base;
  private final Key<Levels> table;
  private final Key<Levels> blocks;
  private final Key<Levels> interpolate;

  private Varying(Bounds bounds, Form<Parameter> level) {
    this.bounds = bounds;
    Form<Levels> levels =
        Forms.oneOf(
            List.of(
                Forms.TABLE.map(csv -> column -> read(csv, column.get())),
                Forms.mapOf("year", level).mapAt(Varying::inline)));
    base =
        Key.of(
            "base",
            level,
            "The level in the years that a table, blocks or lines do not reach; by default the"
                + " plain value that the key would otherwise have.");
    table =
        Key.of(
            "table",
            levels,
            "A level for every year of a span. Without a base it must cover history, and its last"
                + " level then holds.");
    blocks = Key.of("blocks", levels, "Levels that each hold from their year until the next.");
    interpolate =
        Key.of("interpolate", levels, "Levels that straight lines join; the last one holds.");
  }

  public static Form<Yearly> form(Bounds bounds) {
    Form<Parameter> level = Uncertain.form(bounds);
    Varying keys = new Varying(bounds, level);
    return Forms.<Yearly>oneOf(
            List.of(
                level.mapAt((value, node) -> Yearly.of(node.origin(), bounds, value)),
                Forms.TABLE.mapAt(keys::wholeTable),
                Forms.sharedSection(
                    "change by year",
                    keys::yearly,
                    keys.base,
                    keys.table,
                    keys.blocks,
                    keys.interpolate,
                    Uncertain.COLUMN,
                    TREND,
                    NOISE)))
        .named("a yearly number", bounds);
  }

  /** A table may set the span of history, so years that it loses at either end are named. */
  private Yearly wholeTable(CsvTable csv, Node node) {
    NavigableMap<Integer, Parameter> levels = read(csv, Optional.empty());
    Yearly.Steps steps = steps(Yearly.Fill.TABLE, levels, node.origin(), false);
    int column = csv.valueColumn(Optional.empty(), "year");
    csv.lines().stream()
        .filter(line -> line.isMissing(column))
        .findFirst()
        .ifPresent(
            line ->
                node.source()
                    .all()
                    .warnings()
                    .add(
                        line.origin(column)
                            .sentence(
                                "has no value, so the series runs only from "
                                    + levels.firstKey()
                                    + " to "
                                    + levels.lastKey()
                                    + "; write 0 if none is meant")));
    return new Yearly(node.origin(), bounds, null, steps, null, null);
  }

  private Yearly yearly(Fields fields) {
    Yearly.Steps steps = null;
    for (Yearly.Fill fill : Yearly.Fill.values()) {
      Key<Levels> key =
          fill == Yearly.Fill.TABLE ? table : fill == Yearly.Fill.BLOCKS ? blocks : interpolate;
      if (fields.has(key)) {
        fields.exactlyOne(table, blocks, interpolate);
        steps =
            steps(
                fill,
                fields.get(key).from(() -> fields.find(Uncertain.COLUMN)),
                fields.origin(key),
                Variation.hasInheritedBase(fields.node()));
      }
    }
    return new Yearly(
        fields.origin(),
        bounds,
        steps == null ? fields.get(base) : fields.find(base).orElse(null),
        steps,
        fields.find(TREND).orElse(null),
        fields.find(NOISE).orElse(null));
  }

  private static Yearly.Trend trend(Fields fields) {
    if (fields.find(TO).orElse(Integer.MAX_VALUE) <= fields.find(FROM).orElse(Integer.MIN_VALUE)) {
      throw fields.origin(TO).problem("must be after from");
    }
    return new Yearly.Trend(
        fields.get(RATE), optional(fields.find(FROM)), optional(fields.find(TO)));
  }

  static OptionalInt optional(Optional<Integer> value) {
    return value.map(OptionalInt::of).orElse(OptionalInt.empty());
  }

  private static Yearly.Steps steps(
      Yearly.Fill fill, NavigableMap<Integer, Parameter> levels, Origin origin, boolean overlaid) {
    for (int year = levels.firstKey();
        fill == Yearly.Fill.TABLE && year < levels.lastKey();
        year++) {
      if (!levels.containsKey(year)) {
        throw origin.problem(
            "has no value for "
                + year
                + "; a table needs every year of its span, unlike blocks and interpolate");
      }
    }
    return new Yearly.Steps(fill, levels, overlaid);
  }

  private static Levels inline(Map<Node, Parameter> written, Node node) {
    if (written.isEmpty()) {
      throw node.problem("has no years");
    }
    NavigableMap<Integer, Parameter> levels = new TreeMap<>();
    written.forEach((year, level) -> levels.put(Forms.YEAR.read(year), level));
    return column -> levels;
  }

  private NavigableMap<Integer, Parameter> read(CsvTable csv, Optional<String> named) {
    NavigableMap<Integer, Parameter> levels = new TreeMap<>();
    csv.byKey("year", csv.valueColumn(named, "year"), bounds)
        .forEach((year, level) -> levels.put(year, new Parameter.Fixed(level)));
    return levels;
  }
}
