package org.shoalmse.importers.internal.ss3.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoalmse.importers.internal.ss3.text.Line;
import org.shoalmse.om.internal.dynamics.FStatistic;
import org.shoalmse.om.internal.spec.ReferenceSpec;

/**
 * How a run defines F_std.
 *
 * @param comparable false if the report's yearly values are means over years, or logarithms
 */
public record FishingStatistic(
    FStatistic statistic, ReferenceSpec.Benchmark over, boolean comparable) {
  private static final int OLDEST = 300;

  public static FishingStatistic of(
      Ss3Report report, Optional<Starter> starter, List<String> warnings) {
    Matcher summary =
        Pattern.compile("BioSmry_age:_(\\d{1,3})")
            .matcher(report.file().section("TIME_SERIES").titleLine().text());
    int summaryAge =
        Math.min(
            report.ages() - 1,
            summary.find()
                ? Integer.parseInt(summary.group(1))
                : starter.map(Starter::summaryAge).orElse(0));
    starter
        .filter(own -> own.summaryAge() != summaryAge)
        .ifPresent(
            own ->
                warnings.add(
                    own.summaryLine().place()
                        + ": the summary age is "
                        + own.summaryAge()
                        + ", and the report's is "
                        + summaryAge
                        + ". The files are from different runs; the report is followed."));
    String basis =
        report
            .derivedLine("F_std_report_basis:", "F_report_basis:", "F_std_basis:")
            .map(Line::text)
            .orElse("");
    Matcher ages = Pattern.compile("for_ages(_unweighted)?_(\\d{1,3})_(\\d{1,3})").matcher(basis);
    FStatistic statistic;
    if (ages.find()) {
      statistic =
          new FStatistic(
              ages.group(1) == null ? FStatistic.Kind.WEIGHTED_MEAN_F : FStatistic.Kind.MEAN_F,
              Integer.parseInt(ages.group(2)),
              Integer.parseInt(ages.group(3)));
    } else if (basis.contains("Exploit(")) {
      statistic =
          new FStatistic(
              basis.contains("Exploit(num)")
                  ? FStatistic.Kind.EXPLOITATION_NUMBERS
                  : FStatistic.Kind.EXPLOITATION_BIOMASS,
              summaryAge,
              OLDEST);
    } else if (basis.contains("sum(")) {
      statistic = new FStatistic(FStatistic.Kind.SUM_OF_FULL_F, 0, 0);
    } else {
      statistic =
          starter
              .flatMap(Starter::statistic)
              .orElse(new FStatistic(FStatistic.Kind.EXPLOITATION_BIOMASS, summaryAge, OLDEST));
    }
    boolean averaged =
        report.file().ifWhole("EXPLOITATION").stream()
            .flatMap(section -> section.lines().limit(10))
            .anyMatch(
                line -> line.text().matches("(?s)F_std averaged over N years: *([2-9]|\\d\\d).*"));
    return new FishingStatistic(
        statistic,
        basis.contains("SPR)")
            ? ReferenceSpec.Benchmark.SPR
            : basis.contains("msy)")
                ? ReferenceSpec.Benchmark.MSY
                : basis.contains(")/(")
                    ? ReferenceSpec.Benchmark.DEPLETION
                    : ReferenceSpec.Benchmark.NONE,
        !averaged && !basis.contains("log") && !basis.contains("multi"));
  }
}
