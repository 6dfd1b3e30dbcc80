package org.shoalmse.input.internal.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.shoalmse.input.internal.files.CsvTable;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Settlement;
import org.shoalmse.om.internal.dynamics.TimeOfYear;
import org.shoalmse.om.internal.spec.Bounds;

/** The keys of a tabulated stock that spawns in every season, as tunas do. */
final class SeasonalSpawningForms {
  private static final String EACH_SEASON = "each-season";
  static final Key<String> SPAWNS =
      Key.of(
              "spawns",
              Forms.words("once", EACH_SEASON),
              "With `each-season`, the groups that settle in a season have their share of the"
                  + " recruits that its own spawning biomass gives. A year's SB is its first"
                  + " season's. If some settle at age 1, all settle in the season after their"
                  + " spawning.")
          .orElse("once");
  static final Key<CsvTable> MULTIPLIERS =
      Key.of(
          "season_multipliers",
          Forms.TABLE,
          "Columns `year`, `season` and `multiplier`: a further factor on the recruits that are"
              + " spawned in a season.");

  private SeasonalSpawningForms() {}

  static boolean inEachSeason(Fields fields) {
    return fields.get(SPAWNS).equals(EACH_SEASON);
  }

  static void check(Fields fields, TimeOfYear spawning, List<Settlement> settlement) {
    fields.refuseIf(!inEachSeason(fields), MULTIPLIERS, "the stock spawns once a year");
    if (inEachSeason(fields)
        && (spawning.season() > 0
            || settlement.stream()
                .anyMatch(group -> group.age() > 0 && group.moment().season() > 0))) {
      throw fields
          .origin(SPAWNS)
          .problem(
              "is each-season, which needs a spawning_time in the first season, and fish that"
                  + " settle at age 0 or as the next year starts");
    }
  }

  /** By year and season. */
  static Map<Integer, double[]> multipliers(Fields fields, Function<CsvTable, CellTable> layout) {
    Map<Integer, double[]> years = new HashMap<>();
    Set<List<Integer>> seen = new HashSet<>();
    for (CellTable table : fields.find(MULTIPLIERS).map(layout).stream().toList()) {
      int column = table.csv().column("multiplier");
      for (CsvTable.Line line : table.csv().lines()) {
        int year = line.integer(table.csv().column("year"));
        int season = table.seasons().applyAsInt(line);
        if (!seen.add(List.of(year, season))) {
          throw line.origin(column).problem("is given twice for this season; keep one row");
        }
        double[] own =
            years.computeIfAbsent(year, key -> Numbers.filled(table.layout().seasons(), 1));
        own[season] = line.number(column, Bounds.POSITIVE);
      }
    }
    return years;
  }
}
