package org.shoalmse.importers.internal.ss3.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoalmse.importers.internal.ss3.text.Line;
import org.shoalmse.importers.internal.ss3.text.Section;
import org.shoalmse.importers.internal.ss3.text.Table;
import org.shoalmse.importers.internal.ss3.text.YearRows;
import org.shoalmse.numerics.internal.Numbers;

/** A run's M by year, which older reports give for one year only. */
public final class NaturalMortality {
  private static final String SETTLEMENT = "Settlement|BirthSeas|BirthSeason";

  private final Ss3Report report;
  private final YearRows rows;
  private final boolean byYear;

  /** A year's Z without fishing, by pattern and sex, where it tells more than the rows do. */
  private final Optional<YearRows> unfished;

  public NaturalMortality(Ss3Report report) {
    this.report = report;
    Table table = table(report.file().section("Natural_Mortality"));
    byYear = table.has("Yr");
    rows = report.rowsByAge(table);
    add(table, report.series().firstYear());
    report
        .file()
        .ifWhole("Natural_Mortality_Bmark")
        .filter(section -> !byYear)
        .ifPresent(section -> add(table(section), report.benchmarkYear()));
    unfished =
        byYear
            ? Optional.empty()
            : report.file().ifWhole("Z_AT_AGE_Annual_1").flatMap(this::unfished);
  }

  private static Table table(Section section) {
    return section.table("Bio_Pattern", "Sex|Gender", "Seas", "0");
  }

  /** Area 0 holds M without predators. It is listed only where there are some. */
  private void add(Table table, int usualYear) {
    List<Table.Column> keys =
        Stream.of("Bio_Pattern", "Sex|Gender", SETTLEMENT, "Seas").map(table::column).toList();
    int area = table.find("Area");
    int year = table.find("Yr");
    for (Line row : table.rows()) {
      if (!rows.isAllZero(row)) {
        rows.put(
            row,
            year < 0 ? usualYear : row.integer(year, "Yr"),
            area < 0 ? 1 : row.integer(area, "Area"),
            keys.get(0).integer(row),
            keys.get(1).integer(row),
            keys.get(2).integer(row),
            keys.get(3).integer(row) - 1);
      }
    }
  }

  private Optional<YearRows> unfished(Section section) {
    Table table = section.table("Bio_Pattern", "Sex|Gender", "Yr|Year", "0");
    YearRows z = report.rowsByAge(table);
    table
        .rows()
        .forEach(
            row ->
                z.put(
                    row,
                    table.column("Yr|Year").integer(row),
                    row.integer(0, "Bio_Pattern"),
                    row.integer(1, "Sex")));
    boolean varies =
        !report.parameters("(NatM|natM).*_(BLK|ENV|dev|DEV|Trend).*").isEmpty()
            || report.fleets().stream().anyMatch(fleet -> fleet.kind() == Fleet.Kind.PREDATOR);
    return varies ? Optional.of(z) : Optional.empty();
  }

  public boolean differsByArea() {
    return rows.has(keys(0, report.morphs().get(0), 0));
  }

  /** By age, per year, without the predators that are listed by area. */
  public double[] of(int year, int season, Morph morph) {
    double[] listed = rows.in(year, keys(differsByArea() ? 0 : 1, morph, season));
    int sex =
        unfished.isPresent() && unfished.get().has(morph.pattern(), morph.sex()) ? morph.sex() : 1;
    if (unfished.isEmpty() || year == report.benchmarkYear()) {
      return listed;
    }
    double[] yearly = new double[listed.length];
    for (int i = 0; i < report.seasons(); i++) {
      Numbers.addScaled(yearly, report.seasonLengths()[i], rows.in(year, keys(1, morph, i)));
    }
    // Z comes from successive numbers, so it is unsound beside the plus group and while fish
    // settle.
    double[] z = unfished.get().orZero(year, morph.pattern(), sex);
    return Numbers.tabulate(
        listed.length,
        age -> {
          int sound = Math.min(listed.length - 3, Math.max(report.seasons() > 1 ? 1 : 0, age));
          return z[sound] > 0 ? listed[age] * z[sound] / yearly[sound] : listed[age];
        });
  }

  /** What predators add in an area. */
  public double[] predation(int year, int season, int area, Morph morph) {
    double[] all = rows.in(year, keys(area + 1, morph, season));
    double[] own = of(year, season, morph);
    return Numbers.tabulate(all.length, age -> Math.max(0, all[age] - own[age]));
  }

  private static Object[] keys(int area, Morph morph, int season) {
    return new Object[] {area, morph.pattern(), morph.sex(), morph.settlement(), season};
  }
}
