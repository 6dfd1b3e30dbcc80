package org.shoalmse.importers.internal.ss3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.importers.internal.ss3.read.Fleet;
import org.shoalmse.importers.internal.ss3.read.ForecastFile;
import org.shoalmse.importers.internal.ss3.read.Release;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.SpawnRecruit;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.importers.internal.ss3.read.TimeSeries;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.roots.Search;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YearStep;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.truth.History;

/** The settings of a run that lacks its {@code forecast.ss}, as far as the report shows them. */
final class ShownForecast {
  /** The OFL is at a benchmark whose F multiplier is this near its own. */
  private static final double NEAR = 0.01;

  /** The columns that a share may count, by their codes in {@code forecast.ss}. */
  private static final Map<Integer, String> BASES =
      new TreeMap<>(Map.of(2, "dead(B)", 3, "retain(B)", 5, "dead(N)", 6, "retain(N)"));

  private final Ss3Run run;
  private final Ss3Report report;
  private final Span years;
  private final ShownF shown;
  private final Optional<Span> relativeYears;
  private final Ss3Run based;
  private final List<String> found = new ArrayList<>();

  private ShownForecast(Ss3Run run, Stock history) {
    this.run = run;
    report = run.report();
    years = new Span(report.series().lastYear() + 1, report.series().lastForecastYear());
    shown = new ShownF(run);
    relativeYears = shown.relativeYears();
    based =
        run.withForecast(
            Optional.of(
                new ShownBenchmarks(run, history, Optional.empty())
                    .read(Optional.of(plain(1, 1, ForecastFile.Rule.NONE, List.of())))));
  }

  /**
   * The run, with the report's settings in place of a {@code forecast.ss} that is lacking.
   *
   * @param model of the run's history and its first forecast year
   * @param benchmarks the stock of the run's benchmarks, if it has any
   */
  static Ss3Run complete(Ss3Run run, Supplier<Model> model, Optional<Stock> benchmarks) {
    TimeSeries series = run.report().series();
    int years = series.lastForecastYear() - series.lastYear();
    if (run.forecast().isPresent()) {
      return run;
    }
    Model built = model.get();
    Stock history = built.stocks().get(0);
    ShownBenchmarks shown = new ShownBenchmarks(run, history, benchmarks);
    List<String> found = new ArrayList<>();
    ForecastFile file;
    if (years > 0 && run.report().derived("OFLCatch_" + (series.lastYear() + 1)) > 0) {
      ShownForecast forecast = new ShownForecast(run, history);
      file = forecast.read(built, shown, benchmarks);
      found.addAll(forecast.found);
    } else {
      file = shown.read(Optional.empty());
      found.add(
          "It has no forecast, so its \"MSY\" is assumed to be the target, with the last year's"
              + " relative F and no buffer or control rule.");
    }
    run.warnings()
        .add(
            "There is no forecast.ss, so its settings are read from the report. "
                + (benchmarks.isPresent()
                    ? "It shows an SPR target of "
                        + Numbers.show(file.spr())
                        + " and a biomass target of "
                        + Numbers.show(file.depletion())
                        + ". "
                    : "It has no benchmarks, so an SPR target of "
                        + Numbers.show(file.spr())
                        + " is assumed. ")
                + String.join(" ", found));
    return run.withForecast(Optional.of(file));
  }

  private ForecastFile read(
      Model model, ShownBenchmarks shownBenchmarks, Optional<Stock> benchmarks) {
    ForecastFile file = shownBenchmarks.read(based.projection());
    double multiple = multipleOfOfl(model);
    double multiplier =
        multiple
            * report.fishingFleets().stream()
                .filter(fleet -> based.heldF(fleet).isEmpty())
                .flatMapToDouble(fleet -> Arrays.stream(report.rates(based.relativeF(fleet))))
                .sum();
    int target =
        benchmarks
            .flatMap(
                stock ->
                    benchmark(
                        new BenchmarkCheck(run.withForecast(Optional.of(file)), stock), multiplier))
            .orElse(5);
    found.add(
        "Its OFL is at "
            + List.of(
                    "F_SPR",
                    "F_MSY",
                    "the F of the biomass target",
                    "",
                    "the F of no benchmark that Shoal finds, so a stated F is assumed")
                .get(target - 1)
            + ", with relative F "
            + relativeYears.map(span -> "from " + span).orElse("as in its last year")
            + ".");
    ForecastFile.Projection projection = advice(target, multiplier, multiple);
    found.add(
        "Caps are assumed to be absent, and the last year's settings to go on. What is read from"
            + " the report's forecast agrees with it by construction.");
    return new ForecastFile(
        true,
        file.benchmarks(),
        file.msy(),
        file.spr(),
        file.depletion(),
        file.benchmarkYears(),
        false,
        Optional.of(projection));
  }

  private static Optional<Integer> benchmark(BenchmarkCheck check, double multiplier) {
    List<Optional<Equilibrium>> all =
        List.of(
            check.at("SSB_SPR", "SSB_SPRtgt"),
            check.at("SSB_MSY"),
            check.at("SSB_Btgt", "SSB_F01"));
    ToDoubleFunction<Integer> miss =
        target ->
            all.get(target - 1)
                .map(at -> Math.abs(check.multiplier(at) / multiplier - 1))
                .orElse(1.0);
    // "MSY" may be a copy of either of the others, so it comes last.
    return Stream.of(1, 3, 2)
        .filter(target -> miss.applyAsDouble(target) < NEAR)
        .min(Comparator.comparingDouble(miss));
  }

  /** The multiple of relative F that gives the first year's OFLCatch. */
  private double multipleOfOfl(Model model) {
    Stock stock = model.stocks().get(0);
    List<YearOutcome> history = History.yearsOf(model, stock);
    Schedule schedule = stock.schedules().in(years.from()).bySeason();
    int seasons = report.seasons();
    List<Fleet> omitted = ConventionExport.omittedBycatch(report);
    int[] counted =
        IntStream.range(0, schedule.fleets().size())
            .filter(part -> !omitted.contains(report.fishingFleets().get(part / seasons)))
            .filter(
                part ->
                    !Release.of(report).reportsLastSeasonsOfl() || part % seasons == seasons - 1)
            .toArray();
    DoubleUnaryOperator shortfall =
        multiple ->
            report.derived("OFLCatch_" + years.from())
                - Counted.DEAD_BIOMASS.of(
                    YearStep.run(
                        schedule,
                        history.get(history.size() - 1).next(),
                        Fishing.at(
                            report.fishingFleets().stream()
                                .map(
                                    fleet ->
                                        based
                                            .heldF(fleet)
                                            .orElse(
                                                Numbers.scaled(based.relativeF(fleet), multiple)))
                                .flatMapToDouble(Arrays::stream)
                                .toArray()),
                        sb -> run.recruitment().recruits(years.from())),
                    counted);
    double sum = report.fishingFleets().stream().mapToDouble(this::relativeF).sum();
    return Search.firstRoot(shortfall, 20 / Math.max(1e-6, sum), 1e-10).orElse(1);
  }

  private double relativeF(Fleet fleet) {
    return Numbers.sum(based.relativeF(fleet));
  }

  /** A year whose F is no multiple of relative F, or is above the OFL's, is taken as fixed. */
  private ForecastFile.Projection advice(int target, double multiplier, double multiple) {
    List<List<Fleet>> groups =
        DoubleStream.of(0.002, 0.005, 0.01, 0.02, 0.04)
            .mapToObj(apart -> shown.groups(years.to(), this::relativeF, apart))
            .filter(own -> basis(own).isPresent())
            .findFirst()
            .orElse(List.of());
    Optional<Integer> basis = basis(groups);
    NavigableMap<Integer, Double> ofF = new TreeMap<>();
    List<ForecastFile.Fixed> fixed = new ArrayList<>();
    List<Integer> fixedYears = new ArrayList<>();
    for (int year = years.from(); year <= years.to(); year++) {
      double share = shown.multiple(year, this::relativeF) / multiple;
      boolean free =
          basis.isPresent()
              ? hasLastShares(groups, basis.get(), year)
              : shown.groups(year, this::relativeF).size() <= 1 && share < 1 + NEAR;
      for (Fleet fleet : report.fishingFleets()) {
        if (free ? shown.isSetApart(fleet, this::relativeF) : based.heldF(fleet).isEmpty()) {
          shown.fixed(fleet, year).forEach(fixed::add);
        }
      }
      if (!free) {
        fixedYears.add(year);
      } else if (basis.isEmpty()) {
        ofF.put(year, share);
      }
    }
    NavigableMap<Integer, Double> ofCatch = basis.isEmpty() ? ofOfl() : new TreeMap<>();
    ForecastFile.Rule rule = new ShownRule(run, ofF, ofCatch).rule();
    if (rule.method() == 4) {
      found.add(
          "Its catches were set on other recruits than it then had, which hides any ramp. Each"
              + " year's share of the OFL is taken as a buffer on catch.");
      return plain(target, multiplier, rule, List.of());
    }
    if (!fixedYears.isEmpty()) {
      found.add(
          "The F of "
              + fixedYears.size()
              + " years from "
              + fixedYears.get(0)
              + " follows no rule, and is taken as fixed.");
    }
    found.add(
        rule.upper() > 0
            ? "Its F lies on a ramp from a depletion of "
                + Numbers.show(rule.lower())
                + " to "
                + Numbers.show(rule.upper())
                + "."
            : "It shows no ramp, so none is assumed, and any F below the OFL's is taken as a"
                + " buffer.");
    ForecastFile.Projection plain = plain(target, multiplier, rule, fixed);
    if (basis.isEmpty()) {
      return plain;
    }
    Map<Integer, Integer> byFleet = new TreeMap<>();
    groups.forEach(
        group -> group.forEach(fleet -> byFleet.put(fleet.number(), groups.indexOf(group) + 1)));
    found.add("Its fleets keep the shares of " + groups.size() + " groups.");
    return plain.sharing(
        fixedYears.isEmpty() ? years.from() : fixedYears.get(fixedYears.size() - 1) + 1,
        basis.get(),
        byFleet,
        Arrays.stream(shares(groups, basis.get(), years.to()))
            .map(share -> Math.rint(1e4 * share) / 1e4)
            .toArray());
  }

  /**
   * Each year's ForeCatch over its OFLCatch, if the run only scales its OFL down and sets its
   * catches before its recruits are known. Otherwise empty.
   */
  private NavigableMap<Integer, Double> ofOfl() {
    SpawnRecruit curve = run.recruitment();
    NavigableMap<Integer, Double> shares = new TreeMap<>();
    boolean deviates = false;
    for (int year = years.from(); year <= years.to(); year++) {
      double share = report.derived("ForeCatch_" + year) / report.derived("OFLCatch_" + year);
      if (!(share > 0 && share < 1 + ShownF.SAME)
          || !curve.has(year)
          || shown.groups(year, this::relativeF).size() > 1) {
        return new TreeMap<>();
      }
      shares.put(year, share);
      deviates |= Math.abs(curve.recruits(year) / curve.withRegime(year) - 1) > NEAR;
    }
    return deviates && !Release.of(report).reportsLastSeasonsOfl() ? shares : new TreeMap<>();
  }

  /** What the groups have steady shares of, if they have any. */
  private Optional<Integer> basis(List<List<Fleet>> groups) {
    return BASES.keySet().stream()
        .filter(
            code ->
                groups.size() > 1
                    && years.length() > 1
                    && hasLastShares(groups, code, years.to() - 1))
        .findFirst();
  }

  private double[] shares(List<List<Fleet>> groups, int basis, int year) {
    return shown.shares(groups, BASES.getOrDefault(basis, ""), year);
  }

  /** Whether a year has the last year's shares, and those are as round as stated ones are. */
  private boolean hasLastShares(List<List<Fleet>> groups, int basis, int year) {
    double[] last = shares(groups, basis, years.to());
    double[] own = shares(groups, basis, year);
    return IntStream.range(0, own.length)
        .allMatch(i -> Math.abs(own[i] - Math.rint(1e3 * last[i]) / 1e3) < 2e-5);
  }

  /** Recruits that are level while the curve's are not are a mean, or else a constant. */
  private ForecastFile.Recruits recruits() {
    SpawnRecruit curve = run.recruitment();
    Span history = new Span(report.series().firstYear(), years.from() - 1);
    if (years.length() == 1
        || !curve.has(years.to())
        || curve.recruits(years.to()) != curve.recruits(years.to() - 1)
        || Math.abs(curve.recruits(years.to()) / curve.expected(years.to()) - 1) < ShownF.SAME) {
      return new ForecastFile.Recruits(0, 1, history, true);
    }
    double level = curve.recruits(years.to());
    double[] past = history.stream().mapToDouble(curve::recruits).toArray();
    ToDoubleFunction<Span> miss = span -> Math.abs(span.mean(past, history.from()) / level - 1);
    Span mean = history.nearest(miss, 1e-5);
    return miss.applyAsDouble(mean) <= 1e-5
        ? new ForecastFile.Recruits(3, 1, mean, true)
        : new ForecastFile.Recruits(2, level / curve.lastR0(), history, true);
  }

  private ForecastFile.Projection plain(
      int target, double multiplier, ForecastFile.Rule rule, List<ForecastFile.Fixed> fixed) {
    int last = years.from() - 1;
    Map<Integer, double[]> stated = new TreeMap<>();
    if (relativeYears.isEmpty()) {
      report
          .fishingFleets()
          .forEach(
              fleet -> stated.put(fleet.number(), report.rates(report.fullF(fleet, years.to()))));
    }

    return ForecastFile.Projection.plain(
        target,
        years.length(),
        multiplier,
        relativeYears.orElse(new Span(last, last)),
        rule,
        recruits(),
        stated,
        fixed);
  }
}
