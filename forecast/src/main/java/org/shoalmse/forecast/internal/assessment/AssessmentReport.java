package org.shoalmse.forecast.internal.assessment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shoalmse.assess.Estimate;
import org.shoalmse.assess.internal.search.Diagnosis;
import org.shoalmse.assess.internal.search.Failure;
import org.shoalmse.forecast.internal.Outputs;
import org.shoalmse.metrics.internal.page.Part;
import org.shoalmse.metrics.internal.plot.Plot;
import org.shoalmse.metrics.internal.stats.Years;
import org.shoalmse.metrics.internal.tables.Decimals;
import org.shoalmse.metrics.internal.tables.Tidy;
import org.shoalmse.mp.internal.Trace;
import org.shoalmse.om.internal.InputException;

/** Fits a user's data, and writes the estimates, diagnostics and advice. */
public record AssessmentReport(AssessmentFile file, Path folder) {

  public Outputs.Outcome write() {
    Diagnosis fit = file.model().apply(file.data());
    Retrospective retrospective = Retrospective.of(file, fit);
    List<String> warnings = warnings(fit, retrospective);
    Tidy parameters = Tidy.of("parameter", "value", "standard_error");
    ObjectNode summary =
        Outputs.summary()
            .put("model", file.modelName())
            .put("converged", fit.converged())
            .put("failure", fit.failure().map(Failure::message).orElse(null))
            .put("at_limit", fit.atLimit());
    Outputs.put(
            Outputs.put(summary, "objective", fit.objective()), "max_gradient", fit.maxGradient())
        .putNull("r0");
    fit.estimates()
        .forEach(
            (name, estimate) -> {
              if (estimate.values().length == 1 || name.equals(Diagnosis.DEPLETION)) {
                double error = estimate.last() * estimate.logErrors()[estimate.values().length - 1];
                parameters.add(name, estimate.last(), error);
                Outputs.put(
                    Outputs.put(summary, name, estimate.last()), name + "_standard_error", error);
              }
            });
    ObjectNode rho = summary.putObject("mohns_rho");
    List.of(Diagnosis.SB, Diagnosis.DEPLETION, Diagnosis.F)
        .forEach(name -> Outputs.put(rho, name, retrospective.mohnsRho(name)));

    // A fit that has not converged must not yield a catch limit.
    Tidy advice = Tidy.of("year", "depletion", "ofl", "abc", "acl");
    if (fit.converged()) {
      Outputs.put(summary, "f_limit", advise(fit, advice));
    }
    int nextYear = file.data().firstYear() + file.data().years();
    String lead =
        fit.converged()
            ? "Depletion at the start of "
                + nextYear
                + " is "
                + Decimals.brief(fit.get(Diagnosis.DEPLETION).last(), 3)
                + ". Mohn's rho for biomass is "
                + Decimals.brief(retrospective.mohnsRho(Diagnosis.SB), 3)
                + "."
            : "The fit did not converge, so there is no advice: "
                + fit.failure().orElseThrow().message();
    Outputs outputs = new Outputs(folder);
    outputs.table("parameters", parameters);
    outputs.table("advice", advice);
    outputs.show(new Part.Lead(lead));
    warnings.forEach(warning -> outputs.show(new Part.Warning(warning)));
    List.of(
            new Part.Listing(advice),
            new Part.Paragraph("Each year's ACL is taken, with mean recruitment."),
            new Part.Heading("Estimates"),
            new Part.Listing(parameters))
        .forEach(outputs::show);
    draw(outputs, fit, retrospective);
    outputs.finish(
        "Assessment of " + file.name(),
        file.modelName() + ", " + new Years(file.data().firstYear(), nextYear - 1),
        summary);
    return new Outputs.Outcome(
        parameters.text() + "\n" + (fit.converged() ? advice.text() + "\n" : "") + lead,
        warnings,
        fit.converged());
  }

  /** Fills the table of advice, and returns the limit F. */
  private double advise(Diagnosis fit, Tidy advice) {
    Estimate state = fit.state();
    double limitF = file.policy().limit().f(state);
    double[] given = file.data().mortality();
    double mortality =
        fit.estimates().containsKey("natural_mortality")
            ? fit.get("natural_mortality").last()
            : given[given.length - 1];
    for (int year = 0; year < file.adviceYears(); year++) {
      Trace.Limits limits;
      try {
        limits = file.policy().limits(state, limitF, year, mortality);
      } catch (RuntimeException e) {
        throw new InputException(file.name() + ": settings.rule failed: " + e.getMessage());
      }
      advice.add(
          file.data().firstYear() + file.data().years() + year,
          limits.depletion(),
          limits.ofl(),
          limits.abc(),
          limits.acl());
      state = state.after(limits.acl());
    }
    return limitF;
  }

  private void draw(Outputs outputs, Diagnosis fit, Retrospective retrospective) {
    FitFigures figures = new FitFigures(file.data(), fit);
    Plot estimates = figures.estimates();
    outputs.table("estimates", estimates.numbers());
    outputs.figure("estimates", estimates);
    if (fit.selectivity().length > 0) {
      outputs.figure("selectivity", figures.selectivity());
    }
    outputs.show(new Part.Heading("Diagnostics"));
    if (!file.data().indices().isEmpty()) {
      outputs.figure("index-fit", figures.indices());
    }
    for (Diagnosis.SampleFit samples : fit.samples()) {
      outputs.figure(samples.kind() + "-fit", figures.pooled(samples));
      outputs.figure(samples.kind() + "-residuals", figures.residuals(samples));
    }
    if (!retrospective.peels().isEmpty()) {
      outputs.figure("retrospective", figures.retrospective(retrospective));
    }
  }

  private List<String> warnings(Diagnosis fit, Retrospective retrospective) {
    List<String> warnings = new ArrayList<>();
    if (!file.unread().isEmpty()) {
      warnings.add(
          "Only settings and input are read, not " + String.join(", ", file.unread()) + ".");
    }
    if (fit.atLimit()) {
      warnings.add(
          "In some year the catch is more than the fitted stock could give, so the fit does not"
              + " take it all. Check the catches and their unit"
              + (fit.selectivity().length > 0
                  ? " and the weights, or try `catch_equation: baranov` with a larger catch_log_sd."
                  : ", or try another initial_depletion or msy_rate_prior."));
    }
    if (Double.isNaN(fit.get(Diagnosis.SB).logErrors()[0])) {
      warnings.add(
          "The Hessian is not positive definite, so there are no standard errors; the data may not"
              + " determine every parameter.");
    }
    if (retrospective.peels().size() < file.peels()) {
      warnings.add(
          "Only "
              + retrospective.peels().size()
              + " of "
              + file.peels()
              + " retrospective fits converged; Mohn's rho is of those.");
    }
    return warnings;
  }
}
