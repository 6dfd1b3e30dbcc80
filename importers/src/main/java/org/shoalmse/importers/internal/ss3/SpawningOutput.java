package org.shoalmse.importers.internal.ss3;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

  private final Ss3Run run;
  private final Ss3Report report;
  private final double delay;
  private final double femaleFactor;
  private final double maleFactor;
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
    if (report.morphs().stream()
        .anyMatch(morph -> morph.sex() == 1 && of(report.series().firstYear(), morph)[0] > 0)) {
      run.warnings()
          .add(
              "The run gives fish of age 0 a spawning output. Stock Synthesis can count it in SB0"
                  + " and in the first year's SB, and Shoal never does.");
    }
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

  double[] of(int year, Morph morph) {
    return of(year, morph, mended.getOrDefault(year, own(year)));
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
                  + ", a fault of this version's output. Those of "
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
    int season = report.spawningSeason();
    double[] bySex = new double[2];
    for (Morph morph : report.morphs()) {
      double[] output = of(year, morph, new Rows(rows, 1));
      for (int area = 0; area < report.series().areas(); area++) {
        Object[] place = {area, morph.number(), season};
        if (!report.numbers().years(place).contains(year)
            || !run.recruitment().has(year)
            || (delay > 0 && !report.midSeasonNumbers().years(place).contains(year))) {
          return femalesSpawn(year, rows) ? Double.NaN : Double.POSITIVE_INFINITY;
        }
        double[] start = report.numbers().in(year, place);
        double[] middle = delay > 0 ? report.midSeasonNumbers().in(year, place) : start;
        double halves = 2 * delay / report.seasonLengths()[season];
        // The fish of age 0 that the report lists are those that this spawning gives.
        for (int age = 1; age < start.length; age++) {
          bySex[morph.sex() - 1] +=
              start[age] > 0
                  ? output[age] * start[age] * Math.pow(middle[age] / start[age], halves)
                  : 0;
        }
      }
    }
    return (run.recruitment().spawningBiomass(year) - bySex[1]) / bySex[0];
  }

  private boolean femalesSpawn(int year, Span rows) {
    return report.morphs().stream()
        .anyMatch(morph -> morph.sex() == 1 && Numbers.sum(of(year, morph, new Rows(rows, 1))) > 0);
  }
}
