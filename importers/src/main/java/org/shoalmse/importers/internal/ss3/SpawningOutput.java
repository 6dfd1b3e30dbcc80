package org.shoalmse.importers.internal.ss3;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shoalmse.importers.internal.ss3.read.Morph;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.numerics.internal.Numbers;

/**
 * Spawning output per fish, from the report's Fecund rows.
 *
 * <p>From the last historical year on, some versions print rows that they did not use. Their
 * forecast starts by writing over that year's row and the next, and with empirical weights it never
 * stores its own, which stay zero. So these rows are tried against the year's numbers and SB.
 */
final class SpawningOutput {
  /** Six digits of numbers, rows and SB agree far better than this. */
  private static final double AGREES = 2e-4;

  /** Forecast years in wtatage.ss are usually a mean over at most so many last years. */
  private static final int MAX_YEARS = 10;

  /** Fish of age 0 give less of a stock's spawning output than this. */
  private static final double MOST_SHIFT = 0.02;

  private final Ss3Run run;
  private final Ss3Report report;
  private final double delay;
  private final double femaleFactor;
  private final double maleFactor;
  private final boolean countsAgeZero;
  private final double[] firstYearFactors;
  private final Map<Integer, Rows> mended = new HashMap<>();

  /** The mean of some years' rows, times a factor. */
  private record Rows(Span years, double factor) {}

  /**
   * Tries the rows that may be wrong, and warns of those that had to be scaled.
   *
   * @param delay the years from the season's start to spawning
   */
  SpawningOutput(Ss3Run run, double delay, double femaleFactor, double maleFactor) {
    this.run = run;
    report = run.report();
    this.delay = delay;
    this.femaleFactor = femaleFactor;
    this.maleFactor = maleFactor;
    int last = report.series().lastYear();
    int first = report.series().firstYear();
    countsAgeZero =
        report.morphs().stream()
                .anyMatch(morph -> morph.sex() == 1 && of(first, morph, own(first))[0] > 0)
            && factor(first, own(first).years) > 1 + AGREES / 10;
    firstYearFactors = countsAgeZero ? firstYearFactors() : Numbers.filled(report.ages(), 1);
    if (last == report.series().firstYear()) {
      return;
    }
    if (isWrong(last)) {
      mend(List.of(last), List.of(new Span(last - 1, last - 1), new Span(last, last)));
    }
    List<Integer> wrong =
        new Span(last + 1, report.lastListedYear()).stream().filter(this::isWrong).boxed().toList();
    int latest = mended.containsKey(last) ? last - 1 : last;
    List<Span> means = new ArrayList<>();
    for (int from = latest;
        from > latest - MAX_YEARS && from >= report.series().firstYear();
        from--) {
      means.add(new Span(from, latest));
    }
    mend(wrong, means);
  }

  /**
   * By age, the factors that give SB0 and the first year's SB without the fish of age 0, which
   * Shoal counts only once they are born. The youngest spawners have one, and the rest another.
   */
  private double[] firstYearFactors() {
    run.warnings()
        .add(
            "Stock Synthesis counts this run's fish of age 0 as spawners at equilibrium, in the"
                + " first year and in its forecast. Shoal gives their output to older fish, but for"
                + " the benchmarks, which lack it.");
    int first = report.series().firstYear();
    int oldest = report.ages() - 1;
    int youngest =
        IntStream.range(1, oldest).filter(age -> share(first, 1, age) > 0).findFirst().orElse(1);
    double virginYoung = share(report.virginYear(), 1, youngest);
    double virginOld = share(report.virginYear(), youngest + 1, oldest);
    double firstYoung = share(first, 1, youngest);
    double firstOld = share(first, youngest + 1, oldest);
    double exact = (virginYoung - firstYoung) / (virginYoung * firstOld - firstYoung * virginOld);
    // A first year near the unfished state leaves the second factor undetermined, and needless.
    double old = Math.abs(exact - 1) < MOST_SHIFT ? exact : 1;
    double young = (1 - old * virginOld) / virginYoung;
    return Numbers.tabulate(
        oldest + 1,
        age ->
            age == 0 || !(young > 0 && Double.isFinite(young)) ? 1 : age <= youngest ? young : old);
  }

  /** The share of a year's SB that some ages give with the first year's rows. */
  private double share(int year, int fromAge, int toAge) {
    return 1 / factor(year, own(report.series().firstYear()).years, new Span(fromAge, toAge));
  }

  double[] of(int year, Morph morph) {
    double[] output = of(year, morph, mended.getOrDefault(year, own(year)));
    return year == report.series().firstYear() && morph.sex() == 1
        ? Numbers.tabulate(output.length, age -> output[age] * firstYearFactors[age])
        : output;
  }

  private static Rows own(int year) {
    return new Rows(new Span(year, year), 1);
  }

  private double[] of(int year, Morph morph, Rows rows) {
    if (morph.sex() != 1) {
      return Numbers.scaled(run.sizes().weight(year, report.spawningSeason(), morph), maleFactor);
    }
    double[] mean = new double[report.ages()];
    double weight = femaleFactor * rows.factor / rows.years.length();
    rows.years.stream()
        .forEach(
            each ->
                Numbers.addScaled(mean, weight, report.atAge().in(each, "Fecund", morph.number())));
    return mean;
  }

  private boolean isWrong(int year) {
    double factor = factor(year, own(year).years);
    // Under Pope's equation the report's numbers do not give the survival to a later spawning.
    return Double.isInfinite(factor)
        || (Math.abs(factor - 1) > AGREES && (delay == 0 || !report.usesPope()));
  }

  /** Gives these years the rows that come nearest to their SB, scaled if they still miss it. */
  private void mend(List<Integer> years, List<Span> candidates) {
    Function<Span, Double> miss =
        rows ->
            years.stream()
                .mapToDouble(year -> Math.abs(factor(year, rows) - 1))
                .filter(one -> !Double.isNaN(one))
                .sum();
    Span nearest = candidates.stream().min(Comparator.comparing(miss)).orElseThrow();
    double most = 0;
    for (int year : years) {
      double factor = factor(year, nearest);
      if (Double.isInfinite(factor) || factor <= 0) {
        throw report
            .atAge()
            .row(year, "Fecund", report.morphs().get(0).number())
            .problem("gives no spawning output in " + year + ", nor do the years before it");
      }
      mended.put(year, new Rows(nearest, Math.abs(factor - 1) > AGREES / 10 ? factor : 1));
      most = Math.abs(factor - 1) > most ? Math.abs(factor - 1) : most;
    }
    if (most > AGREES) {
      run.warnings()
          .add(
              "The report's Fecund rows do not give its SB in "
                  + describe(new Span(years.get(0), years.get(years.size() - 1)))
                  + (countsAgeZero
                      ? " without fish of age 0"
                      : ", a fault of this version's output")
                  + ". Those of "
                  + describe(nearest)
                  + " take their place, scaled by up to "
                  + Numbers.show(Math.ceil(1e4 * most) / 100)
                  + "% to give it.");
    }
  }

  private static String describe(Span years) {
    return years.length() == 1 ? "" + years.from() : years.from() + " to " + years.to();
  }

  /** The factor on some years' rows that gives this year's SB; NaN if the report cannot tell. */
  private double factor(int year, Span rows) {
    // The fish of age 0 that the report lists are those that this spawning gives.
    return factor(year, rows, new Span(1, report.ages() - 1));
  }

  private double factor(int year, Span rows, Span femaleAges) {
    boolean virgin = year == report.virginYear();
    int season = report.spawningSeason();
    double[] bySex = new double[2];
    for (Morph morph : report.morphs()) {
      double[] output = of(virgin ? rows.from() : year, morph, new Rows(rows, 1));
      for (int area = 0; area < report.series().areas(); area++) {
        Object[] place = {area, morph.number(), season};
        if (!report.numbers().years(place).contains(year)
            || !(virgin || run.recruitment().has(year))
            || (delay > 0 && !report.midSeasonNumbers().years(place).contains(year))) {
          return femalesSpawn(year, rows) ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        double[] start = report.numbers().in(year, place);
        double[] middle = delay > 0 ? report.midSeasonNumbers().in(year, place) : start;
        double halves = 2 * delay / report.seasonLengths()[season];
        for (int age :
            (morph.sex() == 1 ? femaleAges : new Span(1, start.length - 1)).stream().toArray()) {
          bySex[morph.sex() - 1] +=
              start[age] > 0
                  ? output[age] * start[age] * Math.pow(middle[age] / start[age], halves)
                  : 0;
        }
      }
    }
    double biomass =
        virgin ? run.recruitment().virginBiomass() : run.recruitment().spawningBiomass(year);
    return (biomass - bySex[1]) / bySex[0];
  }

  private boolean femalesSpawn(int year, Span rows) {
    return report.morphs().stream()
        .anyMatch(morph -> morph.sex() == 1 && Numbers.sum(of(year, morph, new Rows(rows, 1))) > 0);
  }
}
