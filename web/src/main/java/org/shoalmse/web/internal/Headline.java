package org.shoalmse.web.internal;

import static org.shoalmse.web.internal.Wording.amount;
import static org.shoalmse.web.internal.Wording.percent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Benchmark;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.input.internal.forecast.Display;
import org.shoalmse.input.internal.forecast.SectorAllocationForms;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.spec.AllocationSpec;
import org.shoalmse.plot.internal.tables.Tidy;

/**
 * An answer in plain words: the next catch limits, who gains and who loses, and the stock's status.
 */
record Headline(Answer answer) {
  /** A change below this share rounds to 0.0%. */
  private static final double SAME = 5e-4;

  private record Change(String name, double base, double applied) {
    boolean isSame() {
      return Math.abs(applied - base) <= SAME * base;
    }

    String percent() {
      return isSame()
          ? "no change"
          : base == 0
              ? "from none"
              : String.format(Locale.ROOT, "%+.1f%%", 100 * (applied / base - 1));
    }
  }

  private String unit() {
    return answer.model().display().unit(answer.quota().units());
  }

  private String counted() {
    return answer.quota().basis() == Basis.DEAD ? "killed" : "kept";
  }

  String limit() {
    return amount(answer.limit(Answer.Which.APPLIED, answer.next().from())) + " " + unit();
  }

  String limitSentence() {
    return "The catch limit for "
        + answer.next().from()
        + " is "
        + limit()
        + " "
        + comparison()
        + ".";
  }

  /** The words that follow the limit. */
  String comparison() {
    int year = answer.next().from();
    Change change =
        new Change(
            "", answer.limit(Answer.Which.BASE, year), answer.limit(Answer.Which.APPLIED, year));
    return counted()
        + (change.isSame()
            ? ", the same as under the base rules"
            : ", against "
                + amount(change.base)
                + " "
                + unit()
                + " under the base rules ("
                + change.percent()
                + ")");
  }

  String gainsSentence() {
    List<Change> changes = changes(holders());
    Function<Boolean, String> named =
        gains ->
            changes.stream()
                .filter(one -> !one.isSame() && gains == (one.applied > one.base))
                .map(
                    one ->
                        one.name
                            + " ("
                            + amount(Math.abs(one.applied - one.base), 3)
                            + " "
                            + unit()
                            + " a year, "
                            + one.percent()
                            + ")")
                .collect(Collectors.joining("; "));
    String gains = named.apply(true);
    String losses = named.apply(false);
    String start = "Catch " + counted() + " in " + answer.next() + ":";
    return gains.isEmpty() && losses.isEmpty()
        ? start + " no one gains or loses."
        : start
            + (gains.isEmpty() ? " no one gains." : " more for " + gains + ".")
            + (losses.isEmpty() ? " No one loses." : " Less for " + losses + ".");
  }

  String statusSentence() {
    Fishery fishery = answer.model().fishery();
    Benchmark target = answer.outcome().benchmark();
    Run applied = answer.run(Answer.Which.APPLIED);
    int first = answer.next().from();
    double now = applied.in(first).outcome().spawningBiomass();
    double rate = fishery.statistic(applied.in(first).outcome()) / target.f();
    Optional<Run.Year> recovered =
        applied.years().stream()
            .filter(
                year ->
                    year.year() > first
                        && year.outcome().spawningBiomass() >= target.spawningBiomass())
            .findFirst();
    String share = percent(now / fishery.sb0());
    String annualTarget = percent(target.spawningBiomass() / fishery.sb0());
    boolean below = now < target.spawningBiomass();
    return "In "
        + first
        + " the spawning stock is "
        + share
        + " of its unfished size"
        + (target.spawningBiomass() == 0
            ? ", but at this target it cannot replace itself"
            : (share.equals(annualTarget) ? ", close to" : below ? ", below" : ", above")
                + " the "
                + annualTarget
                + " that goes with the target")
        + "."
        + recovered
            .filter(year -> below && !share.equals(annualTarget))
            .map(year -> " It gets there in " + year.year() + ".")
            .orElse("")
        + " By "
        + applied.lastYear()
        + " it is "
        + percent(applied.in(applied.lastYear()).outcome().spawningBiomass() / fishery.sb0())
        + " of unfished. Fishing in "
        + first
        + " is "
        + (Math.abs(rate - 1) < SAME
            ? "at the target rate"
            : Double.isFinite(rate)
                ? percent(rate) + " of the target rate"
                : "above the target rate")
        + ".";
  }

  /** What keeps the target from being met, and any change of method. */
  List<String> cautions() {
    List<String> sentences = new ArrayList<>();
    answer
        .outcome()
        .benchmark()
        .warnings()
        .forEach(one -> sentences.add(Wording.sentence(one, answer.model().display())));
    if (answer.model().management().ss3().isPresent()) {
      sentences.add(
          answer.outcome().managed().management().ss3().isPresent()
              ? "The runs follow Stock Synthesis's method, as the assessment does."
              : "The base follows Stock Synthesis's method. With shares, the other runs hold the"
                  + " four targets, so part of any difference comes from the method.");
    }
    return sentences;
  }

  Tidy limits() {
    Tidy table = Tidy.of("Year", "Base", "Optimal", "Applied");
    IntStream.rangeClosed(answer.next().from(), answer.next().to())
        .forEach(
            year ->
                table.add(
                    Stream.concat(
                            Stream.of(String.valueOf(year)),
                            Arrays.stream(Answer.Which.values())
                                .map(which -> amount(answer.limit(which, year))))
                        .toArray()));
    return table;
  }

  String limitsTitle() {
    return "Catch limits (" + unit() + " " + counted() + ")";
  }

  Tidy gains() {
    Tidy table = Tidy.of("Who", "Base", "Applied", "Change");
    for (AllocationSpec.Sector holder : holders()) {
      List<AllocationSpec.Sector> rows = new ArrayList<>(List.of(holder));
      SectorAllocationForms.eachFleet(answer.model().fishery()).stream()
          .filter(
              fleet -> holder.fleets().size() > 1 && holder.fleets().containsAll(fleet.fleets()))
          .forEach(rows::add);
      List<Change> changes = changes(rows);
      for (int row = 0; row < changes.size(); row++) {
        Change one = changes.get(row);
        table.add(
            (row == 0 ? "" : "– of which ") + one.name,
            amount(one.base),
            amount(one.applied),
            one.percent());
      }
    }
    return table;
  }

  String gainsTitle() {
    return "Yearly catch in " + answer.next() + " (" + unit() + " " + counted() + ")";
  }

  /** The figures by which saved scenarios are compared, each after its label. */
  Map<String, String> figures() {
    Fishery fishery = answer.model().fishery();
    Run applied = answer.run(Answer.Which.APPLIED);
    Years next = answer.next();
    Map<String, String> figures = new LinkedHashMap<>();
    figures.put("First year", String.valueOf(next.from()));
    figures.put("First catch limit", limit() + " " + counted());
    changes(holders())
        .forEach(
            one ->
                figures.put(
                    one.name + ", yearly in the first " + Answer.NEXT_YEARS + " years",
                    amount(one.applied) + " " + unit()));
    figures.put(
        "Dead discards, yearly in those years",
        amount(
                applied.mean(
                    next,
                    year ->
                        Math.max(
                            0,
                            year.outcome().caught(Basis.DEAD, Units.WEIGHT)
                                - year.outcome().caught(Basis.LANDINGS, Units.WEIGHT))))
            + " "
            + answer.model().display().biomassUnit());
    figures.put(
        "Catch limit in " + applied.lastYear(),
        amount(answer.limit(Answer.Which.APPLIED, applied.lastYear())) + " " + unit());
    figures.put(
        "Spawning stock in " + applied.lastYear(),
        percent(applied.in(applied.lastYear()).outcome().spawningBiomass() / fishery.sb0())
            + " of unfished");
    Benchmark target = answer.outcome().benchmark();
    Display display = answer.model().display();
    figures.put("At the target: fishing rate (F)", amount(target.f()));
    figures.put(
        "At the target: weight kept", amount(target.retained()) + " " + display.biomassUnit());
    figures.put(
        "At the target: weight killed", amount(target.dead()) + " " + display.biomassUnit());
    figures.put(
        "At the target: spawning stock",
        amount(target.spawningBiomass()) + " " + display.spawningUnit());
    return figures;
  }

  /** The sectors, and each directed fleet that is in none. */
  private List<AllocationSpec.Sector> holders() {
    Fishery fishery = answer.model().fishery();
    List<AllocationSpec.Sector> sectors = fishery.model().allocation().sectors();
    return Stream.concat(
            sectors.stream(),
            SectorAllocationForms.eachFleet(fishery).stream()
                .filter(
                    fleet ->
                        sectors.stream()
                            .noneMatch(sector -> sector.fleets().containsAll(fleet.fleets()))))
        .toList();
  }

  private List<Change> changes(List<AllocationSpec.Sector> holders) {
    return holders.stream()
        .map(
            holder -> {
              int[] parts = answer.model().fishery().partsOf(holder.fleets());
              ToDoubleFunction<Answer.Which> mean =
                  which ->
                      answer
                          .run(which)
                          .mean(answer.next(), year -> answer.quota().of(year.outcome(), parts));
              return new Change(
                  answer.model().display().name(holder.name()),
                  mean.applyAsDouble(Answer.Which.BASE),
                  mean.applyAsDouble(Answer.Which.APPLIED));
            })
        .toList();
  }
}
