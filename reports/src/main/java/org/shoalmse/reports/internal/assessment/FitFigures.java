package org.shoalmse.reports.internal.assessment;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.model.Diagnosis;
import org.shoalmse.metrics.internal.stats.Score;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.plot.internal.drawing.Axis;
import org.shoalmse.plot.internal.drawing.Mark;
import org.shoalmse.plot.internal.drawing.Plot;
import org.shoalmse.plot.internal.drawing.Style;
import org.shoalmse.plot.internal.tables.Decimals;
import org.shoalmse.plot.internal.tables.Tidy;

/** The figures of one assessment. Each holds the table of its numbers. */
record FitFigures(AgeData data, Diagnosis fit) {
  private static final Style FITTED = Style.distinct(0);
  private static final Color INTERVAL = new Color(0xD3E3F0);
  private static final Map<String, String> LABELS =
      Map.of(
          Diagnosis.SB,
          "Spawning biomass",
          Diagnosis.DEPLETION,
          "Depletion",
          Diagnosis.F,
          "F",
          "recruits",
          "Recruits");

  /** A Pearson residual of this size gets the darkest colour. */
  private static final double LARGE_RESIDUAL = 3;

  Plot estimates() {
    Plot plot =
        new Plot(
            "Estimates, with 95% intervals",
            Axis.whole("Year"),
            Axis.free("", 0),
            Tidy.of("quantity", "year", "value", "standard_error", "low", "high"));
    fit.estimates()
        .forEach(
            (name, series) -> {
              double[] values = series.values();
              if (values.length > 1) {
                double[] low =
                    Numbers.tabulate(
                        values.length, i -> values[i] * Math.exp(-Score.Z * series.logErrors()[i]));
                double[] high =
                    Numbers.tabulate(
                        values.length, i -> values[i] * Math.exp(Score.Z * series.logErrors()[i]));
                plot.panel(label(name), "")
                    .addAll(
                        List.of(
                            Mark.band(INTERVAL, years(values.length), low, high),
                            Mark.line(FITTED, years(values.length), values)));
                for (int i = 0; i < values.length; i++) {
                  plot.numbers()
                      .add(
                          name,
                          data.firstYear() + i,
                          values[i],
                          values[i] * series.logErrors()[i],
                          low[i],
                          high[i]);
                }
              }
            });
    return plot;
  }

  Plot indices() {
    Plot plot =
        new Plot(
            "Fit to the indices",
            Axis.whole("Year"),
            Axis.free("", 0),
            Tidy.of("index", "year", "observed", "fitted", "residual"));
    double[] years = years(data.years());
    for (int i = 0; i < data.indices().size(); i++) {
      AgeData.Index index = data.indices().get(i);
      double[] fitted = fit.fittedIndices().get(i);
      double[] residuals =
          Numbers.tabulate(
              years.length,
              year -> Math.log(index.values()[year] / fitted[year]) / index.logSd()[year]);
      plot.panel(index.name(), "")
          .addAll(
              List.of(
                  Mark.points(Style.distinct(7).solid(), years, index.values()),
                  Mark.line(FITTED, years, fitted)));
      plot.panel(index.name() + ": residual", "")
          .addAll(
              List.of(
                  Mark.horizontal(0), Mark.points(Style.distinct(7).solid(), years, residuals)));
      for (int year = 0; year < years.length; year++) {
        plot.numbers()
            .add(index.name(), years[year], index.values()[year], fitted[year], residuals[year]);
      }
    }
    return plot.caption(
        "Points are observed and the line is fitted. A residual is the log of their ratio, over its"
            + " SD.");
  }

  Plot pooled(Diagnosis.SampleFit samples) {
    Plot plot =
        new Plot(
            "Fit to the " + samples.kind() + "s, over all years",
            Axis.of(capital(samples.kind())),
            Axis.of("Share of the sampled fish", 0),
            Tidy.of(samples.kind(), "observed", "fitted"));
    double[] classes =
        Numbers.tabulate(samples.observed()[0].length, i -> i * samples.classWidth());
    double[] observed = new double[classes.length];
    double[] fitted = new double[classes.length];
    double[] weights = Numbers.shares(samples.sizes());
    for (int year = 0; year < weights.length; year++) {
      Numbers.addScaled(observed, weights[year], samples.observed()[year]);
      Numbers.addScaled(fitted, weights[year], samples.predicted()[year]);
    }
    plot.panel("", "")
        .addAll(
            List.of(Mark.points(Style.INK, classes, observed), Mark.line(FITTED, classes, fitted)));
    for (int i = 0; i < classes.length; i++) {
      plot.numbers().add(classes[i], observed[i], fitted[i]);
    }
    plot.explain("", "Observed", Style.INK, Mark.Kind.POINTS);
    plot.explain("", "Fitted", FITTED, Mark.Kind.LINE);
    return plot;
  }

  Plot residuals(Diagnosis.SampleFit samples) {
    Plot plot =
        new Plot(
            "Pearson residuals of the " + samples.kind() + "s",
            Axis.whole("Year"),
            Axis.of(capital(samples.kind())),
            Tidy.of("year", samples.kind(), "observed", "fitted", "residual"));
    double width = samples.classWidth();
    for (int year = 0; year < data.years(); year++) {
      for (int i = 0; samples.sizes()[year] > 0 && i < samples.observed()[year].length; i++) {
        double fitted = samples.predicted()[year][i];
        double residual =
            (samples.observed()[year][i] - fitted)
                / Math.sqrt(fitted * (1 - fitted) / samples.sizes()[year]);
        int x = data.firstYear() + year;
        plot.panel("", "")
            .add(
                Mark.rectangle(
                    shade(residual), x - 0.5, (i - 0.5) * width, x + 0.5, (i + 0.5) * width));
        plot.numbers().add(x, i * width, samples.observed()[year][i], fitted, residual);
      }
    }
    for (int level : List.of(-3, -1, 1, 3)) {
      plot.explain(
          "Observed less fitted, in SD",
          (level > 0 ? "+" : "−") + Math.abs(level),
          new Style(shade(level), 0, 0),
          Mark.Kind.AREA);
    }
    return plot;
  }

  Plot selectivity() {
    Plot plot =
        new Plot(
            "Selectivity and maturity",
            Axis.whole("Age"),
            Axis.of("", 0, 1),
            Tidy.of("age", "selectivity", "maturity"));
    double[] ages = Numbers.tabulate(data.ages(), age -> age);
    plot.panel("", "")
        .addAll(
            List.of(
                Mark.line(FITTED, ages, fit.selectivity()),
                Mark.line(Style.distinct(1), ages, data.spawning().maturity())));
    for (int age = 0; age < ages.length; age++) {
      plot.numbers().add(age, fit.selectivity()[age], data.spawning().maturity()[age]);
    }
    plot.explain("", "Estimated selectivity", FITTED, Mark.Kind.LINE);
    plot.explain("", "Maturity", Style.distinct(1), Mark.Kind.LINE);
    return plot;
  }

  Plot retrospective(Retrospective retrospective) {
    Plot plot =
        new Plot(
            "Retrospective",
            Axis.whole("Year"),
            Axis.free("", 0),
            Tidy.of("quantity", "years_peeled", "year", "value"));
    NavigableMap<Integer, Diagnosis> fits = new TreeMap<>(retrospective.peels());
    fits.put(0, fit);
    int from = Math.max(0, data.years() - 25 - fits.lastKey());
    fits.forEach(
        (peel, peeled) -> {
          Style style =
              new Style(Style.ordered(peel / (double) fits.lastKey()), 0, Style.INK.width());
          plot.explain("Years peeled", String.valueOf(peel), style, Mark.Kind.LINE);
          for (String name : List.of(Diagnosis.SB, Diagnosis.DEPLETION, Diagnosis.F)) {
            double[] values =
                Arrays.copyOfRange(peeled.get(name).values(), from, data.years() - peel);
            double[] years = Arrays.copyOfRange(years(data.years()), from, data.years() - peel);
            plot.panel(label(name) + ": rho " + Decimals.brief(retrospective.mohnsRho(name), 2), "")
                .addAll(
                    List.of(
                        Mark.line(style, years, values),
                        Mark.point(style, years[years.length - 1], values[values.length - 1])));
            for (int i = 0; i < values.length; i++) {
              plot.numbers().add(name, peel, years[i], values[i]);
            }
          }
        });
    return plot;
  }

  private String label(String name) {
    return data.ages() == 0 && name.equals(Diagnosis.SB)
        ? "Biomass"
        : LABELS.getOrDefault(name, name);
  }

  private double[] years(int count) {
    return Numbers.tabulate(count, year -> data.firstYear() + year);
  }

  private static Color shade(double residual) {
    return Style.blend(
        Color.WHITE,
        new Color(residual > 0 ? 0x08417A : 0xE08214),
        Math.min(1, Math.abs(residual) / LARGE_RESIDUAL));
  }

  private static String capital(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
