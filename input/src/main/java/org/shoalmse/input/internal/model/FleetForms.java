package org.shoalmse.input.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.om.Samples;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.Curve;
import org.shoalmse.om.internal.spec.ExploitationSpec;
import org.shoalmse.om.internal.spec.FleetSpec;
import org.shoalmse.om.internal.spec.GearSpec;
import org.shoalmse.om.internal.spec.GearTables;
import org.shoalmse.om.internal.spec.Parameter;
import org.shoalmse.om.internal.spec.StockSpec;
import org.shoalmse.om.internal.spec.Yearly;

/** The keys of a fleet. */
final class FleetForms {
  private static final Form<Yearly> AMOUNT = Varying.form(Bounds.NOT_NEGATIVE);
  private static final Key<Yearly> F =
      Key.of(
              "f",
              AMOUNT,
              "Full F, before catchability. Under Pope's equation it is the sum of the seasons'"
                  + " harvest rates.")
          .in("per year");
  private static final Key<Yearly> CATCH =
      Key.of("catch", AMOUNT, "Reported catch, from which F is solved.").in("the fleet's units");
  private static final Key<Yearly> EFFORT =
      Key.of(
          "effort", AMOUNT, "A pattern of effort, which is scaled to reach the stock's depletion.");
  private static final Key<Basis> BASIS =
      Key.of(
          "basis",
          Forms.choice(Basis.class),
          "What the catch counts; by default landings, or dead catch for a bycatch fleet.");
  private static final Key<Parameter> INITIAL_F =
      Key.of(
              "initial_f",
              Uncertain.form(Bounds.NOT_NEGATIVE),
              "Full F in the equilibrium that history starts from.")
          .in("per year")
          .orElse("0");
  private static final Key<Fields> HISTORY =
      Key.of(
          "history",
          Forms.fields("history", F, CATCH, EFFORT, BASIS, INITIAL_F),
          "Its past, from exactly one of f, catch and effort.");

  private static final Key<Yearly> MIN =
      Key.of("min", AMOUNT, "Shorter fish are discarded.").in("length");
  private static final Key<Yearly> MAX =
      Key.of("max", Varying.form(Bounds.POSITIVE), "Longer fish are discarded.").in("length");
  private static final Key<Fields> SIZE_LIMIT =
      Key.of("size_limit", Forms.fields("size limit", MIN, MAX), "The lengths that may be landed.")
          .orElse(Key.EMPTY);
  private static final Key<Curve> SELECTIVITY =
      Key.of("selectivity", Curves.SELECTIVITY, "F on a fish, over full F. It is not rescaled.");
  private static final Key<Curve> RETENTION =
      Key.of(
              "retention",
              Curves.FRACTION,
              "The share of the catch that is kept. For a bycatch fleet the default is 0.")
          .orElse("1");
  private static final Key<Curve> DISCARD_MORTALITY =
      Key.of("discard_mortality", Curves.FRACTION, "The share of discards that die.").orElse("1");
  private static final Key<Yearly> CATCHABILITY =
      Key.of(
              "catchability",
              AMOUNT,
              "A factor on the F that its effort gives; 0 for a stock that it does not catch, which"
                  + " then needs no selectivity or history.")
          .orElse("1");
  private static final Key<Yearly> CATCH_MULTIPLIER =
      Key.of(
              "catch_multiplier",
              Varying.form(Bounds.POSITIVE),
              "Reported catch over true catch: 0.8 if a fifth goes unreported. Catch histories,"
                  + " catch data and quotas are in reported catch.")
          .orElse("1");
  private static final Key<List<Node>> AREAS =
      Key.of("areas", Forms.list(Forms.REFERENCE), "The areas that it works; by default all.");
  private static final Key<List<Yearly>> SEASON_SHARES =
      Key.of(
          "season_shares",
          Forms.list(AMOUNT),
          "Its F by season, scaled to sum to 1; by default in proportion to the seasons' lengths.");
  static final List<Key<?>> ON_STOCK =
      List.of(
          SELECTIVITY,
          GearTableForms.KEY,
          AREAS,
          SEASON_SHARES,
          RETENTION,
          DISCARD_MORTALITY,
          SIZE_LIMIT,
          CATCHABILITY,
          CATCH_MULTIPLIER,
          HISTORY);

  private static final Key<List<Node>> CLOSED =
      Key.of("areas", Forms.list(Forms.REFERENCE), "The closed areas; by default all.");
  private static final Key<Integer> FROM =
      Key.of("from", Forms.YEAR, "The first closed year; by default the model's first.");
  private static final Key<Integer> TO =
      Key.of("to", Forms.YEAR, "The last closed year; by default the model's last.");

  private static final Key<String> NAME = Key.of("name", Forms.NAME, "Its name.").required();
  private static final Key<Units> UNITS =
      Key.of(
              "units",
              Forms.choice(Units.class),
              "Of its catch history, its reported landings and a TAC of its own.")
          .orElse("weight");
  private static final Key<Boolean> BYCATCH =
      Key.of(
              "bycatch",
              Forms.FLAG,
              "A bycatch fleet has no share of a TAC, and keeps its recent effort unless advice"
                  + " names it.")
          .orElse("false");
  private static final Key<Yearly> TARGETING =
      Key.of(
              "targeting",
              Varying.form(Bounds.atLeast(0).atMost(10)),
              "How strongly effort follows the density of vulnerable biomass: 0 spreads it evenly,"
                  + " and 1 in proportion.")
          .orElse("1");
  private static final Key<List<Fields>> CLOSURES =
      Key.of(
          "closures",
          Forms.list(Forms.fields("closure", CLOSED, FROM, TO)),
          "Areas that are closed to it. Its effort moves to those still open.");
  private static final Key<Map<Node, Fields>> STOCKS =
      Key.of(
          "stocks",
          Forms.mapOf("stock", Forms.fields("fleet on one stock", ON_STOCK)),
          "Keys that replace the fleet's for one stock.");

  static final Form<Fields> FORM =
      Forms.fields(
          "fleet",
          Stream.concat(Stream.of(NAME), ON_STOCK.stream()).toList(),
          STOCKS,
          UNITS,
          BYCATCH,
          TARGETING,
          CLOSURES,
          ImplementationForms.KEY);

  private FleetForms() {}

  static FleetSpec read(
      Fields fields, List<StockSpec> stocks, List<String> areas, Fields implementation) {
    String name = fields.get(NAME);
    if (name.equals(Samples.FISHERY)) {
      throw fields
          .origin(NAME)
          .problem(
              "is what samples call all fleets together; choose another name, such as Fishery");
    }
    boolean bycatch = fields.get(BYCATCH);
    Map<Integer, Fields> own =
        Forms.byPosition(
            fields.find(STOCKS).orElse(Map.of()),
            "stock",
            stocks.stream().map(StockSpec::name).toList());
    List<Fields> byStock =
        IntStream.range(0, stocks.size())
            .mapToObj(
                stock ->
                    Optional.ofNullable(own.get(stock)).map(one -> one.over(fields)).orElse(fields))
            .toList();
    IntPredicate inherits = stock -> !own.containsKey(stock) || !own.get(stock).has(HISTORY);
    long sharing =
        IntStream.range(0, stocks.size())
            .filter(inherits.and(stock -> !byStock.get(stock).get(CATCHABILITY).isZero()))
            .count();
    if (sharing > 1 && hasCatchHistory(fields)) {
      throw fields
          .origin(HISTORY)
          .problem(
              "would take the same catch from several stocks; give each its own history under"
                  + " `stocks`");
    }
    List<ExploitationSpec> exploitation =
        Problems.each(
            IntStream.range(0, stocks.size()).boxed().toList(),
            stock ->
                exploitation(
                    byStock.get(stock),
                    bycatch,
                    isUncaught(byStock.get(stock), sharing > 0 && inherits.test(stock)),
                    stocks.get(stock),
                    areas,
                    stocks.stream().anyMatch(one -> one.tables() != null)));
    fields.refuseIf(
        exploitation.stream().allMatch(use -> use.areas().size() == 1),
        TARGETING,
        "the fleet works one area");
    return new FleetSpec(
        fields.origin(),
        name,
        fields.get(UNITS),
        bycatch,
        fields.get(TARGETING),
        Problems.each(fields.find(CLOSURES).orElse(List.of()), closure -> closure(closure, areas)),
        ImplementationForms.read(fields.get(ImplementationForms.KEY).over(implementation)),
        exploitation);
  }

  private static boolean hasCatchHistory(Fields fields) {
    return fields.find(HISTORY).filter(history -> history.has(CATCH)).isPresent();
  }

  /** A history of catch is taken whatever the catchability, unless it is another stock's. */
  private static boolean isUncaught(Fields fields, boolean historyIsAnothers) {
    return fields.get(CATCHABILITY).isZero() && (historyIsAnothers || !hasCatchHistory(fields));
  }

  /** The named areas, or all. */
  static Set<Integer> areas(Optional<List<Node>> named, List<String> areas) {
    return named
        .map(names -> Forms.positionsOf(names, "area", areas))
        .orElseGet(() -> IntStream.range(0, areas.size()).boxed().collect(Collectors.toSet()));
  }

  private static FleetSpec.Closure closure(Fields fields, List<String> areas) {
    int from = fields.find(FROM).orElse(Integer.MIN_VALUE);
    int to = fields.find(TO).orElse(Integer.MAX_VALUE);
    if (to < from) {
      throw fields.origin(TO).problem("is before from, " + from);
    }
    return new FleetSpec.Closure(areas(fields.find(CLOSED), areas), from, to);
  }

  /** With {@code padded}, the history need not cover the model's years. */
  private static ExploitationSpec exploitation(
      Fields fields,
      boolean bycatch,
      boolean uncaught,
      StockSpec stock,
      List<String> areas,
      boolean padded) {
    int seasons = stock.seasonLengths().length;
    fields.refuseIf(areas.size() == 1, AREAS, "the model has one area");
    fields.refuseIf(seasons == 1, SEASON_SHARES, "the model has one season");
    List<Yearly> seasonShares = fields.find(SEASON_SHARES).orElse(List.of());
    if (fields.has(SEASON_SHARES) && seasonShares.size() != seasons) {
      throw fields
          .origin(SEASON_SHARES)
          .problem(
              "has "
                  + seasonShares.size()
                  + " values; it needs "
                  + seasons
                  + ", one for each season");
    }
    ExploitationSpec.HistorySpec history =
        uncaught
                && fields
                    .find(HISTORY)
                    .filter(
                        given -> given.has(F) || (given.has(EFFORT) && stock.depletion() != null))
                    .isEmpty()
            ? new ExploitationSpec.HistorySpec(
                ExploitationSpec.Driver.F, zero(fields), Basis.DEAD, new Parameter.Fixed(0))
            : history(fields.get(HISTORY), bycatch, stock);
    return new ExploitationSpec(
        fields.origin(),
        gear(fields, bycatch, uncaught, stock),
        areas(fields.find(AREAS), areas),
        seasonShares,
        fields.get(CATCHABILITY),
        fields.get(CATCH_MULTIPLIER),
        padded
            ? new ExploitationSpec.HistorySpec(
                history.driver(), history.values().padded(), history.basis(), history.initialF())
            : history);
  }

  private static Yearly zero(Fields fields) {
    return Yearly.of(fields.origin(), Bounds.NOT_NEGATIVE, new Parameter.Fixed(0));
  }

  /** A stock that is not caught needs no selectivity, and the fleet's need not suit it. */
  private static GearSpec gear(Fields fields, boolean bycatch, boolean uncaught, StockSpec stock) {
    Fields sizeLimit = fields.get(SIZE_LIMIT);
    GearTables tables =
        fields
            .find(GearTableForms.KEY)
            .map(files -> GearTableForms.read(files, stock))
            .orElse(null);
    fields.refuseIf(tables != null, SELECTIVITY, "its tables give it");
    GearSpec gear =
        new GearSpec(
            tables,
            tables == null ? fields.get(uncaught ? SELECTIVITY.orElse("0") : SELECTIVITY) : null,
            tables == null
                ? fields.get(bycatch ? RETENTION.orElse("0") : RETENTION)
                : fields.find(RETENTION).orElse(null),
            tables == null
                ? fields.get(DISCARD_MORTALITY)
                : fields.find(DISCARD_MORTALITY).orElse(null),
            sizeLimit.find(MIN).orElse(null),
            sizeLimit.find(MAX).orElse(null));
    if (uncaught
        && tables == null
        && (stock.hasLengths() ? SmallLengths.exceeds(gear, stock) : usesLength(gear))) {
      Curve none = new Curve.Flat(zero(fields));
      return new GearSpec(null, none, none, none, null, null);
    }
    requireLengths(gear, stock, fields.origin());
    return gear;
  }

  private static boolean usesLength(GearSpec gear) {
    return gear.minimumSize() != null
        || gear.maximumSize() != null
        || gear.curves().anyMatch(Curve::usesLength);
  }

  static void requireLengths(GearSpec gear, StockSpec stock, Origin origin) {
    List<Yearly> lengths =
        Stream.concat(
                Stream.of(gear.minimumSize(), gear.maximumSize()).filter(Objects::nonNull),
                gear.curves().flatMap(curve -> curve.startLength().stream()))
            .toList();
    if (!stock.hasLengths() && usesLength(gear)) {
      throw lengths.stream()
          .map(Yearly::origin)
          .findFirst()
          .orElse(origin)
          .problem("needs lengths, but " + stock.lacksLengths());
    }
  }

  private static ExploitationSpec.HistorySpec history(
      Fields fields, boolean bycatch, StockSpec stock) {
    fields.exactlyOne(F, CATCH, EFFORT);
    if (fields.has(EFFORT) && stock.depletion() == null) {
      throw fields
          .origin(EFFORT)
          .problem(
              "has no scale; give the stock "
                  + stock.name()
                  + " a depletion, or give the fleet f or catch");
    }
    Basis usual = bycatch ? Basis.DEAD : Basis.LANDINGS;
    return fields.has(CATCH)
        ? new ExploitationSpec.HistorySpec(
            ExploitationSpec.Driver.CATCH,
            fields.get(CATCH),
            fields.find(BASIS).orElse(usual),
            fields.get(INITIAL_F))
        : new ExploitationSpec.HistorySpec(
            fields.has(F) ? ExploitationSpec.Driver.F : ExploitationSpec.Driver.EFFORT,
            fields.get(fields.has(F) ? F : EFFORT),
            usual,
            fields.get(INITIAL_F));
  }
}
