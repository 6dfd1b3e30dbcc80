package org.shoalmse.input.internal.forecast;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Management;
import org.shoalmse.input.internal.files.CsvTable;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.plot.internal.tables.Csv;

/** The keys of fixed catches and of caps. */
final class FixedForms {
  private static final List<String> BASES = List.of("retained", "dead", "f");

  private static final Key<Integer> YEAR =
      Key.of("year", Forms.YEAR, "A year of the forecast.").required();
  private static final Key<Node> FLEET = Key.of("fleet", Forms.REFERENCE, "The fleet.").required();
  private static final Key<Integer> SEASON =
      Key.of("season", Forms.integer(1, 365), "By default the whole year.");
  private static final Key<String> BASIS =
      Key.of(
              "basis",
              Forms.words(BASES.toArray(String[]::new)),
              "Catch in the fleet's own units, or full F.")
          .orElse("retained");
  private static final Key<Double> AMOUNT =
      Key.of("amount", Forms.number(Bounds.NOT_NEGATIVE), "The catch or the F.").required();

  private record Entry(
      Origin origin, int year, String fleet, OptionalInt season, String basis, double amount) {}

  static final Key<List<Entry>> FIXED =
      Key.of(
          "fixed",
          Forms.<List<Entry>>oneOf(
              List.of(
                  Forms.TABLE.map(FixedForms::entries),
                  Forms.list(
                      Forms.section(
                          "fixed catch",
                          fields ->
                              new Entry(
                                  fields.origin(),
                                  fields.get(YEAR),
                                  fields.get(FLEET).text().orElseThrow(),
                                  fields.find(SEASON).stream()
                                      .mapToInt(Integer::intValue)
                                      .findFirst(),
                                  fields.get(BASIS),
                                  fields.get(AMOUNT)),
                          YEAR,
                          FLEET,
                          SEASON,
                          BASIS,
                          AMOUNT)))),
          "Catches or F that are known in advance, the same in every run: a list, or a CSV file"
              + " with these keys as columns.");

  private static final Form<Double> MOST = Forms.number(Bounds.NOT_NEGATIVE);
  private static final Key<Map<Node, Double>> FLEETS =
      Key.of("fleets", Forms.mapOf("fleet", MOST), "A fleet's maximum catch in a year.");
  private static final Key<Map<Node, Double>> AREAS =
      Key.of("areas", Forms.mapOf("area", MOST), "The maximum catch from an area.");
  private static final Key<Integer> FROM =
      Key.of("from", Forms.YEAR, "The first year of the caps; by default the forecast's.");
  private static final Key<Counted> COUNTS =
      Key.of("counts", OflTargetForms.COUNTED, "By default what the model's `allocation` counts.");
  static final Key<Fields> CAPS =
      Key.of(
              "caps",
              Forms.fields("caps", FLEETS, AREAS, FROM, COUNTS),
              "They lower F after it is solved. What they withhold goes to no other fleet, and"
                  + " benchmarks at equilibrium take no account of them.")
          .orElse(Key.EMPTY);

  private FixedForms() {}

  private static List<Entry> entries(CsvTable csv) {
    OptionalInt season = csv.find(SEASON.name());
    OptionalInt basis = csv.find(BASIS.name());
    List<Integer> needed =
        Problems.each(List.of(YEAR.name(), FLEET.name(), AMOUNT.name()), csv::column);
    return Problems.each(
        csv.lines(),
        line -> {
          String word =
              basis.isPresent()
                  ? line.text(basis.getAsInt()).toLowerCase(Locale.ROOT)
                  : BASES.get(0);
          if (!BASES.contains(word)) {
            throw line.origin(basis.orElseThrow())
                .problem("is " + word + "; " + Spelling.hint(word, BASES));
          }
          return new Entry(
              new Origin(line.origin(needed.get(0)).place(), "the row"),
              line.integer(needed.get(0)),
              Csv.unguarded(line.text(needed.get(1))),
              season.isEmpty() || line.isMissing(season.getAsInt())
                  ? OptionalInt.empty()
                  : OptionalInt.of(line.integer(season.getAsInt())),
              word,
              line.number(needed.get(2), Bounds.NOT_NEGATIVE));
        });
  }

  /** Those after the last year are left out, so that a forecast can be shortened. */
  static List<Management.Fixed> fixed(Fields fields, Fishery fishery) {
    List<String> names = fishery.model().fleetNames();
    Set<List<Integer>> taken = new HashSet<>();
    List<Management.Fixed> listed =
        Problems.each(
            fields.find(FIXED).orElse(List.of()),
            entry -> {
              int fleet = names.indexOf(entry.fleet);
              if (fleet < 0) {
                throw entry.origin.problem(
                    "names the fleet "
                        + entry.fleet
                        + ", which the model does not have; "
                        + Spelling.hint(entry.fleet, names));
              }
              if (entry.year < fishery.firstYear()) {
                throw entry.origin.problem(
                    "is for "
                        + entry.year
                        + ", which is history; the forecast starts in "
                        + fishery.firstYear());
              }
              int first = entry.season.orElse(1);
              int last = entry.season.orElse(fishery.seasons());
              if (first < 1 || last > fishery.seasons()) {
                throw entry.origin.problem(
                    "has the season " + first + "; it must be from 1 to " + fishery.seasons());
              }
              if (!IntStream.rangeClosed(first, last)
                  .allMatch(season -> taken.add(List.of(entry.year, fleet, season)))) {
                throw entry.origin.problem(
                    "gives " + entry.fleet + " a second catch in " + entry.year + "; keep one");
              }
              return new Management.Fixed(
                  entry.year,
                  fleet,
                  entry.season.stream().map(season -> season - 1).findFirst(),
                  entry.basis.equals("f")
                      ? null
                      : new Counted(
                          entry.basis.equals("dead") ? Basis.DEAD : Basis.LANDINGS,
                          fishery.fleets().get(fleet).units()),
                  entry.amount);
            });
    return Stream.concat(listed.stream(), repeated(listed, fields, fishery).stream())
        .filter(one -> one.year() <= fishery.lastYear())
        .toList();
  }

  /** The last listed F of each fleet that keeps it, in every later year. */
  private static List<Management.Fixed> repeated(
      List<Management.Fixed> listed, Fields fields, Fishery fishery) {
    Map<Integer, Integer> lastYears = new HashMap<>();
    listed.forEach(one -> lastYears.merge(one.fleet(), one.year(), Math::max));
    return listed.stream()
        .filter(
            one ->
                one.counted() == null
                    && lastYears.getOrDefault(one.fleet(), 0) == one.year()
                    && EffortForms.keepsLastFixed(fields, fishery.fleets().get(one.fleet()).name()))
        .flatMap(
            one ->
                IntStream.rangeClosed(one.year() + 1, fishery.lastYear())
                    .mapToObj(
                        year ->
                            new Management.Fixed(
                                year, one.fleet(), one.season(), null, one.amount())))
        .toList();
  }

  static Management.Caps caps(Fields forecast, Fishery fishery) {
    Fields fields = forecast.get(CAPS);
    boolean none = !fields.has(FLEETS) && !fields.has(AREAS);
    fields.refuseIf(none, FROM, "there are no caps");
    fields.refuseIf(none, COUNTS, "there are no caps");
    return new Management.Caps(
        fields.find(FROM).orElse(fishery.firstYear()),
        fields.find(COUNTS).orElse(fishery.model().allocation().counted()),
        Forms.byPosition(
            fields.find(FLEETS).orElse(Map.of()), "fleet", fishery.model().fleetNames()),
        Forms.byPosition(fields.find(AREAS).orElse(Map.of()), "area", fishery.model().areaNames()));
  }
}
