package org.shoalmse.web.internal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalmse.forecast.internal.Benchmark;
import org.shoalmse.forecast.internal.OflTarget;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.forecast.internal.Unreachable;
import org.shoalmse.forecast.internal.WhatIf;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forecast.WhatIfForms;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Units;

/** The management levers, and the {@code what_if} that their values spell. */
final class Levers {
  static final String FROM = "from";
  static final String TARGET = "target";
  static final String QUOTA = "quota";
  private static final String APPLIED = "Fishing applied";

  private final ServedModel model;
  private final Panel panel;
  private final ObjectNode whatIf = JsonNodeFactory.instance.objectNode();
  private final int from;
  private final Counted quota;
  private final String targetControl;
  private final String shareControl;
  private final List<GearLevers> gear;
  private final List<Control> controls;

  Levers(ServedModel model, Panel panel) {
    this.model = model;
    this.panel = panel;
    int declared = panel.controls().size();
    int first = model.fishery().firstYear();
    panel.under("Start");
    int usual = model.base().ofl().firstUnfixed().map(Run.Year::year).orElse(first);
    from =
        panel.year(
            FROM,
            "First year of the changes",
            usual,
            first,
            Math.min(model.lastYear(), usual + 20));
    whatIf.put(FROM, from);
    if (model.lastYear() > model.fishery().lastYear()) {
      whatIf.put("to", model.lastYear());
    }
    targetControl = target();
    panel.under("Quota and allocation");
    quota = counted(QUOTA, "The quota counts", model.management().quota());
    shareControl = new AllocationLevers(model, panel, from, quota).addTo(whatIf);
    applied();
    gear =
        IntStream.range(0, model.fishery().fleets().size())
            .mapToObj(fleet -> new GearLevers(model, panel, from, fleet))
            .toList();
    gear.forEach(one -> one.addTo(whatIf));
    controls = List.copyOf(panel.controls().subList(declared, panel.controls().size()));
  }

  int from() {
    return from;
  }

  List<Control> controls() {
    return controls;
  }

  /** Returns the control that a target out of reach is shown beside. */
  private String target() {
    panel.under("Target");
    OflTarget usual = model.management().target();
    List<String> options =
        new ArrayList<>(
            List.of(
                "spr",
                "Spawning potential (SPR)",
                "depletion",
                "Spawning stock size",
                "msy",
                "Largest catch"));
    if (usual.kind() == OflTarget.Kind.FMAX) {
      options.addAll(List.of("fmax", "Largest catch per recruit"));
    } else if (usual.kind() == OflTarget.Kind.F01) {
      options.addAll(List.of("f01", "F0.1"));
    }
    String kind =
        panel.choice(TARGET, "Aim for", Forms.word(usual.kind()), options.toArray(String[]::new));
    boolean levelled = kind.equals("spr") || kind.equals("depletion");
    Benchmark base = model.base().benchmark();
    double own =
        !panel.isMoved(TARGET)
            ? usual.value()
            : rounded(kind.equals("spr") ? base.spr() : base.depletion());
    double value =
        levelled
            ? panel.percent(
                kind, kind.equals("spr") ? "Target SPR" : "Target spawning stock", own, 1, 99, "")
            : Double.NaN;
    if (levelled && (panel.isMoved(TARGET) || panel.isMoved(kind))) {
      whatIf.putObject(TARGET).put(kind, value);
    } else if (panel.isMoved(TARGET)) {
      whatIf.put(TARGET, kind);
    }
    if (!levelled) {
      counted("yield", "Largest in", usual.yield());
    }
    if (levelled || kind.equals("msy")) {
      window(usual.window());
    }
    return levelled ? kind : TARGET;
  }

  private static double rounded(double share) {
    return Math.max(1, Math.min(99, Math.rint(100 * share))) / 100;
  }

  private void window(Optional<Years> usual) {
    String judged =
        panel.choice(
            "judged",
            "Meet the target",
            usual.isPresent() ? "years" : "equilibrium",
            "equilibrium",
            "In the long run",
            "years",
            "Over chosen years");
    if (judged.equals("years")) {
      int first = model.fishery().firstYear();
      int last = model.lastYear();
      int start =
          panel.year(
              "judged_from",
              "First of those years",
              usual.map(Years::from).orElse(Math.max(from, last - 9)),
              first,
              last);
      int end =
          panel.year(
              "judged_to", "Last of those years", usual.map(Years::to).orElse(last), first, last);
      // The model's own years may start before the changes, as long as they end after them.
      if (start < from && (panel.anyMoved("judged") || end < from)) {
        panel.refuse(
            "judged_from", "Choose " + from + " or later, since nothing changes before then.");
      } else if (end < start) {
        panel.refuse("judged_to", "Choose " + start + " or later.");
      } else if (panel.anyMoved("judged")) {
        whatIf.putArray("target_years").add(start).add(end);
      }
    } else if (panel.isMoved("judged")) {
      whatIf.put("target_years", judged);
    }
  }

  private Counted counted(String key, String label, Counted usual) {
    String word =
        panel.choice(
            key,
            label,
            OflTarget.words(usual).replace(' ', '-'),
            "retained-biomass",
            "Weight kept",
            "dead-biomass",
            "Weight killed (kept and dead discards)",
            "retained-numbers",
            "Fish kept",
            "dead-numbers",
            "Fish killed (kept and dead discards)");
    if (panel.isMoved(key)) {
      whatIf.put(key, word);
    }
    return new Counted(
        word.startsWith("dead") ? Basis.DEAD : Basis.LANDINGS,
        word.endsWith("numbers") ? Units.NUMBERS : Units.WEIGHT);
  }

  private void applied() {
    panel.under(APPLIED);
    String kind =
        panel.choice(
            "applied",
            "Fish at",
            "optimum",
            "optimum",
            "The target rate",
            "fraction",
            "A share of the target rate",
            "catch",
            "A constant catch");
    if (kind.equals("fraction")) {
      whatIf
          .putObject("applied")
          .put(kind, panel.percent(kind, "Share of the rate", 0.75, 0, 200, ""));
    } else if (kind.equals("catch")) {
      DoubleSummaryStatistics catches =
          model.base().ofl().years().stream()
              .filter(year -> year.year() >= from)
              .mapToDouble(year -> model.base().managed().directedCatch(quota, year.outcome()))
              .summaryStatistics();
      double least =
          new BigDecimal(catches.getMin())
              .round(new MathContext(2, RoundingMode.DOWN))
              .doubleValue();
      whatIf
          .putObject("applied")
          .put(
              kind,
              panel.amount(
                  kind,
                  "Yearly catch",
                  least,
                  model.display().unit(quota.units()),
                  0,
                  catches.getMax() > 0 ? 2 * catches.getMax() : 1));
    }
  }

  /** The model's file with the levers as they stand. */
  String yaml() {
    StringBuilder text = new StringBuilder(model.file()).append("  what_if:\n");
    whatIf
        .properties()
        .forEach(
            entry ->
                text.append("    ")
                    .append(entry.getKey())
                    .append(": ")
                    .append(inline(entry.getValue()))
                    .append('\n'));
    return text.toString();
  }

  private static String inline(JsonNode node) {
    return node.isObject()
        ? node.properties().stream()
            .map(entry -> ServedModel.quoted(entry.getKey()) + ": " + inline(entry.getValue()))
            .collect(Collectors.joining(", ", "{", "}"))
        : node.toString();
  }

  /** Solves the levers through the same keys as their file, so that the two cannot differ. */
  Answer answer() {
    panel.requireAccepted();
    Sources sources = new Sources();
    sources.provide(Path.of("the page"), whatIf.toString());
    try {
      WhatIf read =
          WhatIfForms.read(sources.yaml(Path.of("the page")), model.fishery(), model.management());
      Answer answer = new Answer(model, read, read.solve(model.base()));
      gear.forEach(one -> one.noteIfInPort(answer));
      return answer;
    } catch (Unreachable e) {
      throw new Refused(
          switch (e.setting()) {
            case ALLOCATION -> movedOrCause(shareControl);
            case CATCH -> "catch";
            case FRACTION -> "fraction";
            case FIXED -> FROM;
            case TARGET, ABC, REBUILD, RECENT_F -> movedOrCause(targetControl);
          },
          Wording.sentence(requireNonNull(e.getMessage()), model.display()));
    } catch (ArithmeticException e) {
      throw new Refused(
          movedOrCause(targetControl),
          "No fishing could be found that meets all these settings at once. Try less extreme"
              + " ones.");
    }
  }

  /** A control that stands as the model has it is not at fault, so the last one moved is named. */
  private String movedOrCause(String control) {
    return panel.isMoved(control) || (control.equals(targetControl) && panel.isMoved(TARGET))
        ? control
        : controls.stream()
            .filter(one -> panel.isMoved(one.id()) && !one.group().equals(APPLIED))
            .map(Control::id)
            .reduce((earlier, later) -> later)
            .orElse(control);
  }
}
