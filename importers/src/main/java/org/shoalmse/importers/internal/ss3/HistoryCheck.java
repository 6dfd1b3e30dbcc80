package org.shoalmse.importers.internal.ss3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.SpawnRecruit;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.FStatistic;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.PerRecruit;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.SeasonalRecruitment;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YearStep;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.model.Stock;
import org.shoalmse.om.internal.truth.History;

/** Re-runs a run's years with Shoal's dynamics, from its first numbers, F and recruitment. */
record HistoryCheck(Ss3Run run, Model model, List<ModelFleet> fleets, boolean apart) {
  List<Comparison> compare() {
    Stock stock = model.stocks().get(0);
    int steps = run.calendar().seasons();
    SpawnRecruit recruitment = run.recruitment();
    List<Comparison> all = new ArrayList<>();
    all.add(
        new Comparison(
            "sb0",
            OptionalInt.empty(),
            recruitment.virginBiomass(),
            steps
                * recruitment.virginRecruits()
                * PerRecruit.unfished(stock.schedules().baseline()).spawningBiomass(),
            Comparison.Part.HISTORY));
    List<YearOutcome> years = History.yearsOf(model, stock);
    for (int i = 0; i < years.size(); i++) {
      int year = model.timeline().firstYear() + i;
      YearOutcome outcome = years.get(i);
      all.addAll(year(year, outcome, "", Comparison.Part.HISTORY));
      if (steps > 1) {
        // Expected recruits and F_std are reported for a step, and have no yearly value.
        double recruits =
            run.calendar().steps(year).stream().mapToDouble(recruitment::recruits).sum();
        all.add(
            new Comparison(
                "recruits",
                OptionalInt.of(year),
                recruits,
                outcome.recruits(),
                Comparison.Part.HISTORY));
        continue;
      }
      all.add(
          new Comparison(
              "expected_recruits",
              OptionalInt.of(year),
              recruitment.expected(year),
              stock.curves().in(year).recruits(outcome.spawningBiomass() + SpawnRecruit.PADDING),
              Comparison.Part.HISTORY));
      double reported = reportedStatistic(year);
      if (reported > 1e-6
          && (apart || run.statistic().statistic().kind() != FStatistic.Kind.SUM_OF_FULL_F)) {
        all.add(
            new Comparison(
                "f_std",
                OptionalInt.of(year),
                reported,
                run.statistic().statistic().of(outcome),
                Comparison.Part.HISTORY));
      }
    }
    Population next = years.get(years.size() - 1).next();
    for (int year = run.forecastYears().from(); apart && year <= run.forecastYears().to(); year++) {
      YearOutcome outcome = forecastYear(stock, year, next);
      all.addAll(year(year, outcome, "forecast_", Comparison.Part.FORECAST));
      next = outcome.next();
    }
    return all;
  }

  private YearOutcome forecastYear(Stock stock, int year, Population start) {
    Span steps = run.calendar().steps(year);
    double[] recruits = steps.stream().mapToDouble(run.recruitment()::recruits).toArray();
    double[] fullF =
        fleets.stream()
            .flatMapToDouble(
                fleet -> steps.stream().mapToObj(fleet.fullF()).flatMapToDouble(Arrays::stream))
            .toArray();
    return YearStep.run(
        stock.schedules().in(year).bySeason(),
        start,
        Fishing.at(fullF),
        steps.length() == 1
            ? sb -> recruits[0]
            : new SeasonalRecruitment(sb -> steps.length(), recruits));
  }

  private List<Comparison> year(
      int year, YearOutcome outcome, String prefix, Comparison.Part part) {
    Span steps = run.calendar().steps(year);
    ToDoubleFunction<String> total =
        kind ->
            run.report().fishingFleets().stream()
                .flatMapToDouble(
                    fleet ->
                        steps.stream()
                            .mapToDouble(step -> run.report().series().caught(kind, fleet, step)))
                .sum();
    OptionalInt in = OptionalInt.of(year);
    return List.of(
        new Comparison(
            prefix + "sb",
            in,
            run.recruitment().spawningBiomass(steps.from()),
            outcome.spawningBiomass(),
            part),
        new Comparison(
            prefix + "catch",
            in,
            total.applyAsDouble("dead(B)"),
            outcome.caught(Basis.DEAD, Units.WEIGHT),
            part),
        new Comparison(
            prefix + "landings",
            in,
            total.applyAsDouble("retain(B)"),
            outcome.caught(Basis.LANDINGS, Units.WEIGHT),
            part),
        new Comparison(
            prefix + "catch_numbers",
            in,
            total.applyAsDouble("dead(N)"),
            outcome.caught(Basis.DEAD, Units.NUMBERS),
            part));
  }

  /** Before it is divided by a benchmark. */
  private double reportedStatistic(int year) {
    Ss3Report report = run.report();
    double divisor =
        switch (run.statistic().over()) {
          case NONE -> 1;
          case MSY -> report.derived("annF_MSY", "Fstd_MSY");
          case SPR -> report.derived("annF_SPR", "Fstd_SPR", "Fstd_SPRtgt");
          case DEPLETION -> report.derived("annF_Btgt", "Fstd_Btgt");
        };
    return run.statistic().comparable() ? divisor * report.derived("F_" + year) : Double.NaN;
  }
}
