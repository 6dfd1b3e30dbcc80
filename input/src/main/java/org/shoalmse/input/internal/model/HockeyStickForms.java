package org.shoalmse.input.internal.model;

import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.dynamics.HockeyStick;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.Parameter;
import org.shoalmse.om.internal.spec.RecruitmentSpec;
import org.shoalmse.om.internal.spec.Yearly;

/** The ways to state a hockey stick: its corner, and where its line starts. */
final class HockeyStickForms {
  static final String WORD = "hockey-stick";
  private static final double FIFTH = 0.2;

  /** A steepness written to six digits still means a line through the origin. */
  private static final double ROUNDING = 1e-5;

  static final Key<Yearly> BREAKPOINT =
      Key.of(
              "breakpoint_sb",
              Varying.form(Bounds.POSITIVE),
              "In place of `shape`, the hockey stick's corner in spawning biomass, as in a"
                  + " segmented regression. It does not move with SB0; `r0` is the plateau.")
          .in("spawning biomass");
  static final Key<Double> FLOOR =
      Key.of(
          "min_recruitment",
          Forms.number(Bounds.FRACTION),
          "The share of R0 at which the hockey stick's line starts, as in Stock Synthesis. Without"
              + " it or `steepness`, the line passes through the origin.");

  private HockeyStickForms() {}

  static RecruitmentSpec.Curve read(Fields fields) {
    boolean bySteepness = fields.has(RecruitmentForms.STEEPNESS);
    if (fields.exactlyOne(RecruitmentForms.SHAPE, BREAKPOINT).equals(BREAKPOINT)) {
      fields.refuseIf(bySteepness, RecruitmentForms.STEEPNESS, "breakpoint_sb sets the slope");
      Yearly breakpoint = fields.get(BREAKPOINT);
      double floor = fields.find(FLOOR).orElse(0.0);
      return (year, r0, sb0) -> new HockeyStick(r0, year.value(breakpoint), floor);
    }
    double corner = fields.get(RecruitmentForms.SHAPE);
    if (corner > 1) {
      throw fields
          .origin(RecruitmentForms.SHAPE)
          .problem(
              "must be at most 1 for a hockey stick, as it is a share of SB0; for a corner in"
                  + " spawning biomass, write breakpoint_sb");
    }
    fields.refuseIf(fields.has(FLOOR), RecruitmentForms.STEEPNESS, "min_recruitment sets the line");
    if (bySteepness) {
      return throughSteepness(fields, corner);
    }
    double floor = fields.find(FLOOR).orElse(0.0);
    return (year, r0, sb0) -> new HockeyStick(r0, corner * sb0, floor);
  }

  /** The line through the steepness at a fifth of SB0, and R0 at the corner. */
  private static RecruitmentSpec.Curve throughSteepness(Fields fields, double corner) {
    Yearly steepness = RecruitmentForms.steepnessUpToOne(fields);
    Origin origin = fields.origin(RecruitmentForms.STEEPNESS);
    double throughOrigin = Math.min(1, FIFTH / corner);
    double stated =
        steepness.base() instanceof Parameter.Fixed fixed
                && steepness.equals(Yearly.of(steepness.origin(), steepness.bounds(), fixed))
            ? fixed.value()
            : Double.NaN;
    if (!(stated <= throughOrigin + ROUNDING) && corner > FIFTH) {
      warn(
          fields,
          origin.sentence(
              "above "
                  + Numbers.show(throughOrigin)
                  + " lifts this hockey stick off the origin, so that "
                  + (Double.isNaN(stated)
                      ? "part"
                      : Numbers.show(100 * floor(stated, corner)) + "%")
                  + " of R0 recruits from almost no spawners. This is Stock Synthesis's floor on"
                  + " recruitment. Remove steepness for a line through the origin, or write"
                  + " min_recruitment in its place to keep the floor"));
    } else if (!(stated >= 1 - ROUNDING) && corner <= FIFTH) {
      warn(
          fields,
          origin.sentence(
              "is not used: with its corner at "
                  + Numbers.show(corner)
                  + " of SB0 a hockey stick gives all of R0 at a fifth of SB0, and its line passes"
                  + " through the origin. Remove steepness"));
    }
    return (year, r0, sb0) -> {
      if (corner > FIFTH && year.value(steepness) < throughOrigin - ROUNDING) {
        throw origin.problem(
            "must be at least "
                + Numbers.show(throughOrigin)
                + " for a hockey stick with this corner; remove it for a line through the origin");
      }
      return new HockeyStick(r0, corner * sb0, floor(year.value(steepness), corner));
    };
  }

  private static double floor(double steepness, double corner) {
    return corner > FIFTH ? Math.max(0, (steepness * corner - FIFTH) / (corner - FIFTH)) : 0;
  }

  private static void warn(Fields fields, String warning) {
    fields.node().source().all().warnings().add(warning);
  }
}
