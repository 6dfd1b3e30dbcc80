package org.shoalmse.web.internal;

import java.util.List;
import java.util.Optional;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.forecast.internal.WhatIf;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.reports.internal.forecast.RunTables;
import org.shoalmse.reports.internal.forecast.Solved;

/** The three runs that the page shows. */
record Answer(ServedModel model, WhatIf whatIf, WhatIf.Outcome outcome) {
  /** The years that the catch limits and the gains are given for. */
  static final int NEXT_YEARS = 5;

  enum Which {
    BASE("Base", 1),
    OPTIMAL("Optimal", 2),
    APPLIED("Applied", 0);

    final String label;

    /** The position of its colour and its dashes. */
    final int style;

    Which(String label, int style) {
      this.label = label;
      this.style = style;
    }

    /** The solid line comes first, so that dashes stay in sight where runs coincide. */
    static List<Which> asDrawn() {
      return List.of(APPLIED, BASE, OPTIMAL);
    }
  }

  Run run(Which which) {
    return switch (which) {
      case BASE -> model.base().ofl();
      case OPTIMAL -> outcome.optimal();
      case APPLIED -> outcome.applied();
    };
  }

  Counted quota() {
    return outcome.managed().management().quota();
  }

  /** From the first changed year that has any catch left to set. */
  Years next() {
    int first =
        outcome.applied().years().stream()
            .filter(year -> year.year() >= whatIf.from() && year.isUnfixed())
            .mapToInt(Run.Year::year)
            .findFirst()
            .orElse(whatIf.from());
    return new Years(first, Math.min(model.lastYear(), first + NEXT_YEARS - 1));
  }

  /** The directed fleets' catch, as the quota counts it. */
  double limit(Which which, int year) {
    return outcome.managed().directedCatch(quota(), run(which).in(year).outcome());
  }

  /** As {@code shoal forecast} tabulates them. */
  RunTables tables() {
    String allocation = model.management().allocation().label(model.fishery().lastYear());
    return new RunTables(
        model.fishery(), List.of(new Solved(allocation, model.base(), Optional.of(outcome))));
  }
}
