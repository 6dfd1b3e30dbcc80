package org.shoalmse.importers.internal.ss3;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalmse.importers.internal.ss3.read.Morph;
import org.shoalmse.importers.internal.ss3.read.Span;
import org.shoalmse.importers.internal.ss3.read.Ss3Report;
import org.shoalmse.importers.internal.ss3.read.Ss3Run;
import org.shoalmse.importers.internal.ss3.text.Line;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Settlement;
import org.shoalmse.om.internal.dynamics.TimeOfYear;

/**
 * Writes where and when recruits settle, and the first year's numbers. Both come from the numbers
 * at age, which already hold the sex ratio, the platoons and the raising of late settlers.
 */
final class SettlementExport {
  private final Ss3Run run;
  private final Ss3Report report;
  private final List<Morph> morphs;
  private final int areas;

  /** By group. */
  private final List<Settlement> times;

  SettlementExport(Ss3Run run) {
    this.run = run;
    report = run.report();
    morphs = report.morphs();
    areas = report.series().areas();
    times = morphs.stream().map(this::time).toList();
  }

  /** The first age and season at which the unfished stock has such fish of either sex. */
  private Settlement time(Morph morph) {
    for (int step = 0; step < 2 * report.seasons(); step++) {
      Settlement time =
          new Settlement(new TimeOfYear(step % report.seasons(), 0), step / report.seasons());
      for (Morph other : morphs.stream().filter(morph::isLike).toList()) {
        if (IntStream.range(0, areas)
            .anyMatch(area -> settlers(report.virginYear(), area, other, time) > 0)) {
          if (time.age() == 0 && time.moment().season() < report.spawningSeason()) {
            throw virginRow(morph)
                .problem(
                    "has fish of age 0 before the season of spawning, which Shoal cannot"
                        + " represent");
          }
          return time;
        }
      }
    }
    if (IntStream.range(0, areas)
        .anyMatch(
            area ->
                Numbers.sum(report.numbers().in(report.virginYear(), area, morph.number(), 0))
                    > 0)) {
      throw virginRow(morph)
          .problem("has fish that settle after age 1, which Shoal cannot represent");
    }
    return new Settlement(new TimeOfYear(report.spawningSeason(), 0), 0);
  }

  private Line virginRow(Morph morph) {
    return report.numbers().row(report.virginYear(), 0, morph.number(), 0);
  }

  private double settlers(int year, int area, Morph morph, Settlement time) {
    return report.numbers().in(year, area, morph.number(), time.moment().season())[time.age()];
  }

  /** By area and then group. */
  private double[] shares(int year) {
    if (year == report.benchmarkYear()) {
      Span years =
          run.benchmarkYears(3)
              .orElse(new Span(report.series().lastYear(), report.series().lastYear()));
      double[] mean = new double[areas * morphs.size()];
      years.stream().forEach(each -> Numbers.addScaled(mean, 1.0 / years.length(), shares(each)));
      return mean;
    }
    return Numbers.tabulate(
        areas * morphs.size(),
        place -> {
          Settlement time = times.get(place % morphs.size());
          Morph morph = morphs.get(place % morphs.size());
          boolean first = year == report.series().firstYear();
          int listed = first ? report.virginYear() : year;
          report
              .numbers()
              .requireEvery(
                  listed, listed, place / morphs.size(), morph.number(), time.moment().season());
          return settlers(listed, place / morphs.size(), morph, time)
              / (first
                  ? run.recruitment().virginRecruits()
                  : run.recruitment().recruits(year - time.age()));
        });
  }

  void write(ModelFiles files, ObjectNode tables, Listing listing) {
    List<String> groups = report.groupNames();
    TableText table = new TableText("year,area,group,season,age,share");
    listing
        .years()
        .forEach(
            (year, listed) -> {
              double[] shares = shares(listed);
              boolean listIt = table.changesTo(List.of(shares));
              for (int place = 0; listIt && place < shares.length; place++) {
                Settlement time = times.get(place % groups.size());
                table.row(
                    List.of(
                        year,
                        ModelFiles.area(place / groups.size()),
                        groups.get(place % groups.size())),
                    time.moment().season() + 1,
                    time.age(),
                    shares[place]);
              }
            });
    tables.put("settlement", files.table("settlement", table));
    writeFirstYear(files, tables, groups);
  }

  private void writeFirstYear(ModelFiles files, ObjectNode tables, List<String> groups) {
    int first = report.series().firstYear();
    double[] shares = shares(first);
    double lateShares = 0;
    double lateSettlers = 0;
    TableText table = new TableText("year,area,group,age,numbers");
    for (int place = 0; place < shares.length; place++) {
      int area = place / groups.size();
      int group = place % groups.size();
      Settlement time = times.get(group);
      report.numbers().requireEvery(first, first, area, morphs.get(group).number(), 0);
      double[] numbers = report.numbers().in(first, area, morphs.get(group).number(), 0).clone();
      Arrays.fill(numbers, 0, time.age() + 1, 0);
      table.rowsByAge(List.of(first, ModelFiles.area(area), groups.get(group)), List.of(numbers));
      lateShares += time.age() * shares[place];
      lateSettlers += time.age() * settlers(first, area, morphs.get(group), time);
    }
    tables.put("first_numbers", files.table("first-numbers", table));
    if (lateShares > 0) {
      tables.put("last_recruits", Numbers.rounded(lateSettlers / lateShares));
    }
  }
}
