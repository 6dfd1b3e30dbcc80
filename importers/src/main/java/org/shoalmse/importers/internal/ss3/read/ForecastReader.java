package org.shoalmse.importers.internal.ss3.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.shoalmse.importers.internal.ss3.text.Settings;
import org.shoalmse.importers.internal.ss3.text.Ss3File;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.spec.Bounds;

/** Reads {@code forecast.ss}, whose values are known only by their order. */
final class ForecastReader {
  private static final int END = -9999;
  private static final int BY_FACTOR = -12345;
  private static final int RELATIVE_F = 11;
  private static final int RECRUITMENT = 12;

  private final Settings in;
  private final Ss3Report report;
  private final boolean hasSelectivitySwitch;
  private final boolean old;
  private final int lastYear;
  private final int fleets;

  ForecastReader(Ss3File file, Ss3Report report, boolean hasSelectivitySwitch) {
    in = new Settings(file);
    this.report = report;
    this.hasSelectivitySwitch = hasSelectivitySwitch;
    old = report.isOld();
    lastYear = report.series().lastYear();
    fleets = old ? report.fishingFleets().size() : report.fleets().size();
  }

  ForecastFile read() {
    int benchmarks = in.integer("Benchmarks", 0, 3);

    int msy = in.integer("MSY", 0, 5);
    if (msy == 5) {
      in.number("MSY_units");
      list(3, "the costs and prices", fleet -> in.skip(3, "a cost or price"));
    }
    double spr = in.number("the SPR target", Bounds.FRACTION);
    double depletion = in.number("the biomass target", Bounds.FRACTION);
    in.skip(benchmarks == 3 ? 1 : 0, "the biomass limit");
    List<Span> years = IntStream.range(0, old ? 3 : 5).mapToObj(i -> span("Bmark_years")).toList();
    boolean useForecastF = in.integer("Bmark_relF_Basis", 0, 2) == 2;
    int target = in.integer("Forecast", -1, 5);
    return new ForecastFile(
        false,
        benchmarks,
        msy,
        spr,
        depletion,
        years,
        useForecastF,
        target > 0 ? Optional.of(projection(target)) : unasked());
  }

  /** Asked for no forecast, newer versions still give one year at the last year's F. */
  private Optional<ForecastFile.Projection> unasked() {
    Span last = new Span(lastYear, lastYear);
    return report.series().lastForecastYear() == lastYear + 1
        ? Optional.of(
            ForecastFile.Projection.plain(
                4,
                1,
                1,
                last,
                ForecastFile.Rule.NONE,
                new ForecastFile.Recruits(0, 1, last, false),
                Map.of(),
                List.of()))
        : Optional.empty();
  }

  private ForecastFile.Projection projection(int target) {
    int years = in.integer("the number of forecast years", 0, 1000);
    double scalar = in.number("the F scalar");
    Map<Integer, Span> spans = spans();
    int method = in.integer("the control rule's method", 0, 4);
    double upper = in.number("the control rule's inflection");
    double lower = in.number("the control rule's cutoff");
    double protection = lower < 0 ? Math.max(0, in.number("the protection level")) : 0;
    NavigableMap<Integer, Double> buffers = buffers(lastYear + Math.max(1, years));
    int loops = in.integer("the number of forecast loops");
    int firstRandomLoop = in.integer("the first loop with recruitment deviations");
    int option = in.integer("the recruitment option", -1, 4);
    double multiplier = in.number("the multiplier on recruitment");
    double anchor = in.number("HCR_anchor");
    int firstAllocationYear = in.integer("the first year of caps and allocations");
    double error = in.number("the implementation error");
    in.skip(3, "the settings of the rebuilder");
    boolean stated = in.integer("the basis of relative F", 1, 2) == 2;
    int basis = in.integer("the basis of caps and allocations", 2, 6);
    Map<Integer, double[]> relativeF = stated ? relativeF() : Map.of();
    Map<Integer, Double> fleetCaps = byNumber("a fleet's cap", fleets);
    Map<Integer, Double> areaCaps = byNumber("an area's cap", report.series().areas());
    Map<Integer, Integer> groups = new TreeMap<>();
    byNumber("a fleet's allocation group", fleets)
        .forEach((fleet, group) -> groups.put(fleet, (int) Math.ceil(Math.min(group, 1000))));
    NavigableMap<Integer, double[]> shares =
        shares(groups.values().stream().mapToInt(Integer::intValue).max().orElse(0));
    List<ForecastFile.Fixed> fixed = fixed();
    in.integer("the closing 999", 999, 999);
    Span last = new Span(lastYear, lastYear);
    Span relativeYears = spans.getOrDefault(RELATIVE_F, last);
    ForecastFile.Recruits recruits =
        recruits(
            option,
            multiplier,
            spans.getOrDefault(RECRUITMENT, last),
            loops >= 3 && firstRandomLoop >= 3);
    if (loops <= 1) {
      // The first loop is the OFL's, which knows no buffer, rule, fixed catch, cap or share.
      return ForecastFile.Projection.plain(
          target,
          Math.max(1, years),
          scalar,
          relativeYears,
          ForecastFile.Rule.NONE,
          recruits,
          relativeF,
          List.of());
    }
    return new ForecastFile.Projection(
        target,
        Math.max(1, years),
        scalar,
        relativeYears,
        new ForecastFile.Rule(
            method, upper, Math.abs(lower), protection, buffers, anchor(upper, (int) anchor)),
        recruits,
        firstAllocationYear,
        error,
        relativeF,
        basis,
        fleetCaps,
        areaCaps,
        groups,
        shares,
        fixed);
  }

  private int anchor(double upper, int written) {
    if (!Release.of(report).choosesAnchor()) {
      return old ? 1 : 2;
    }
    return upper < 0 ? 3 : written <= 0 ? 2 : written;
  }

  private ForecastFile.Recruits recruits(
      int option, double value, Span years, boolean deviateLast) {
    Release release = Release.of(report);
    if (option <= 0 || !release.hasRecruitOptions()) {
      return new ForecastFile.Recruits(0, 1, years, deviateLast);
    }
    if (option == 3 && release.countsYearsOfMean()) {
      int end =
          report.parameters("Main_RecrDev_\\d{1,4}").stream()
              .mapToInt(line -> Integer.parseInt(line.word(1).replaceAll("\\D", "")))
              .filter(year -> year >= report.series().firstYear() && year <= lastYear)
              .max()
              .orElse(lastYear);
      int start = Math.max(report.series().firstYear(), end + 1 - (int) Math.max(1, value));
      return new ForecastFile.Recruits(3, 1, new Span(start, end), deviateLast);
    }
    return new ForecastFile.Recruits(option, option == 3 ? 1 : value, years, deviateLast);
  }

  /** The years of each mean, by Stock Synthesis's number for it. */
  private Map<Integer, Span> spans() {
    Map<Integer, Span> spans = new HashMap<>();
    if (in.integer("Fcast_years") == BY_FACTOR) {
      list(
          3,
          "the years of the forecast's means",
          factor -> {
            in.number("a mean's method");
            int from = year("a mean's years", report.series().firstYear());
            spans.put(factor, new Span(from, Math.max(from, year("a mean's years", lastYear))));
          });
      return spans;
    }
    // The report lists the selectivity that these years gave, so only the others are kept.
    in.integer("Fcast_years");
    spans.put(RELATIVE_F, span("Fcast_years"));
    if (!old) {
      spans.put(RECRUITMENT, span("Fcast_years"));
      in.skip(hasSelectivitySwitch ? 1 : 0, "Fcast_selex");
    }
    return spans;
  }

  private Span span(String name) {
    int first = report.series().firstYear();
    int from = year(name, first);
    return new Span(from, Math.max(from, year(name, first)));
  }

  /** −999 stands for the first year, except at the end of a span that is listed by factor. */
  private int year(String name, int open) {
    int written = in.integer(name);
    int first = report.series().firstYear();
    return written == -999
        ? open
        : Math.max(first, Math.min(lastYear, written <= 0 ? lastYear + written : written));
  }

  /** A listed value holds from its year on. A year outside the forecast moves to its nearer end. */
  private NavigableMap<Integer, Double> buffers(int end) {
    double only = in.number("the buffer");
    NavigableMap<Integer, Double> buffers =
        new TreeMap<>(Map.of(lastYear + 1, only < 0 ? 1 : only));

    for (int year = only < 0 ? 0 : -1; year >= 0; ) {
      year = in.integer("a buffer's year");
      double buffer = in.number("a buffer", year < 0 ? Bounds.ANY : Bounds.NOT_NEGATIVE);
      if (year >= 0) {
        int from = Math.max(lastYear + 1, Math.min(end, year));
        buffers.tailMap(from, true).clear();
        buffers.put(from, buffer);
      }
    }
    return buffers;
  }

  private Map<Integer, double[]> relativeF() {
    Map<Integer, double[]> byFleet = new TreeMap<>();
    BiConsumer<Integer, Integer> read =
        (season, fleet) ->
            byFleet.computeIfAbsent(fleet, key -> new double[report.seasons()])[season - 1] =
                in.number("a relative F", Bounds.NOT_NEGATIVE);
    if (old) {
      IntStream.range(0, report.seasons() * fleets)
          .forEach(i -> read.accept(i / fleets + 1, i % fleets + 1));
    } else {
      list(
          2,
          "relative F",
          season ->
              read.accept(
                  within(season, report.seasons(), "the season"),
                  in.integer("a fleet", 1, fleets)));
    }
    return byFleet;
  }

  /** Version 3.24 has a value for every number, and 3.30 lists those that have one. */
  private Map<Integer, Double> byNumber(String name, int count) {
    Map<Integer, Double> values = new TreeMap<>();
    if (old) {
      IntStream.rangeClosed(1, count).forEach(number -> values.put(number, in.number(name)));
    } else {
      list(
          1,
          name,
          number ->
              values.put(within(number, count, "the number before " + name), in.number(name)));
    }
    values.values().removeIf(value -> value <= 0);
    return values;
  }

  private NavigableMap<Integer, double[]> shares(int groups) {
    NavigableMap<Integer, double[]> shares = new TreeMap<>();
    IntConsumer read =
        year -> {
          double[] row =
              Numbers.tabulate(groups, group -> in.number("a share", Bounds.NOT_NEGATIVE));
          if (Numbers.sum(row) == 0) {
            throw in.line()
                .problem(
                    "the shares of " + year + " are all zero; at least one must be above zero");
          }
          shares.tailMap(year, true).clear();
          shares.put(year, row);
        };
    if (groups > 0 && old) {
      read.accept(lastYear + 1);
    } else if (groups > 0) {
      list(groups, "the shares", read);
    }
    return shares;
  }

  private List<ForecastFile.Fixed> fixed() {
    int count = old ? in.integer("the number of fixed catches", 0, 1_000_000) : 0;
    int basis = in.integer("the basis of fixed catches");
    List<ForecastFile.Fixed> fixed = new ArrayList<>();
    IntConsumer read =
        year -> {
          ForecastFile.Fixed one =
              new ForecastFile.Fixed(
                  year,
                  in.integer("a fixed catch's season", 1, report.seasons()) - 1,
                  in.integer("a fixed catch's fleet", 1, fleets),
                  in.number("a fixed catch"),
                  basis == -1 ? in.integer("a fixed catch's basis") : basis);
          if (!List.of(2, 3, 99).contains(one.basis())) {
            throw in.line()
                .problem(
                    "a fixed catch has the basis "
                        + one.basis()
                        + "; it must be 2 (dead), 3 (retained) or 99 (F)");
          }
          fixed.add(one);
        };
    if (old) {
      IntStream.range(0, count).forEach(i -> read.accept(in.integer("a fixed catch's year")));
    } else {
      list(basis == -1 ? 4 : 3, "the fixed catches", read);
    }
    return fixed;
  }

  /** Reads rows up to the one that starts with −9999, which has {@code more} values of its own. */
  private void list(int more, String name, IntConsumer row) {
    for (int first = in.integer(name);
        first != END;
        first = in.integer(name + ", or the -9999 that ends them")) {
      row.accept(first);
    }
    in.skip(more, "the end of " + name);
  }

  private int within(int number, int most, String name) {
    if (number < 1 || number > most) {
      throw in.line()
          .problem(
              name
                  + " is "
                  + number
                  + "; it must be from 1 to "
                  + most
                  + ", or -9999 to end the list");
    }
    return number;
  }
}
