package org.shoalmse.om.internal.dynamics;

import java.math.BigDecimal;
import java.math.MathContext;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.roots.Search;
import org.shoalmse.om.StockRecruitCurve;
import org.shoalmse.om.internal.UsersCode;

/**
 * A user's stock-recruit curve. With φ the spawning biomass per recruit, an equilibrium solves
 * {@code R(SB)/SB = 1/φ}. Depensation gives two roots, of which the upper is the stable one.
 */
public final class UsersCurve implements StockRecruit {
  /** Recruits per spawner are tabulated at these steps, down to a billionth of SB0. */
  private static final double STEP = Math.pow(2, 1.0 / 16);

  private static final int STEPS = 30 * 16;
  private static final double MAX_DEPLETION = 1e4;

  private final UsersCode<StockRecruitCurve> curve;
  private final double r0;
  private final double sb0;

  /** From SB0 downwards. */
  private final double[] biomass;

  private final double[] perSpawner;

  public UsersCurve(UsersCode<StockRecruitCurve> curve, double r0, double sb0) {
    this.curve = curve;
    this.r0 = r0;
    this.sb0 = sb0;
    requireUnfishedEquilibrium();
    biomass = Numbers.tabulate(STEPS + 1, i -> sb0 / Math.pow(STEP, i));
    perSpawner = Numbers.tabulate(STEPS + 1, i -> perSpawner(biomass[i]));
    // A peak is where the two roots meet and the stock collapses, so the table holds it exactly.
    for (int i = 1; i < STEPS; i++) {
      if (perSpawner[i] > perSpawner[i - 1] && perSpawner[i] >= perSpawner[i + 1]) {
        double start = biomass[i];
        biomass[i] = start * Search.peakBetween(x -> perSpawner(x * start), 1 / STEP, STEP, 1);
        perSpawner[i] = perSpawner(biomass[i]);
      }
    }
  }

  @Override
  public double recruits(double spawningBiomass) {
    return spawningBiomass > 0
        ? curve.amount(
            formula -> formula.recruits(spawningBiomass, r0, sb0),
            () ->
                "at a spawning biomass of "
                    + Numbers.show(spawningBiomass)
                    + ", where SB0 is "
                    + Numbers.show(sb0))
        : 0;
  }

  /**
   * The share of R0 that a fifth of SB0 gives, which procedures are told. It is kept above the 0.2
   * that their own curves exclude, and freed of rounding error, which matters at 1.
   */
  public double steepness() {
    double share = recruits(sb0 / 5) / r0;
    return Math.max(0.201, new BigDecimal(share, new MathContext(13)).doubleValue());
  }

  @Override
  public double equilibriumRecruits(double spawningPerRecruit) {
    double replacement = 1 / spawningPerRecruit;
    // The tolerance keeps the unfished stock when the curve is straight below SB0.
    if (Math.abs(replacement * sb0 / r0 - 1) < 1e-12) {
      return r0;
    }
    if (perSpawner[0] >= replacement) {
      for (double low = sb0; low < MAX_DEPLETION * sb0; low *= STEP) {
        if (perSpawner(low * STEP) < replacement) {
          return root(replacement, low, low * STEP);
        }
      }
      return MAX_DEPLETION * sb0 * replacement;
    }
    for (int i = 1; i <= STEPS; i++) {
      if (perSpawner[i] >= replacement) {
        return root(replacement, biomass[i], biomass[i - 1]);
      }
    }
    return 0;
  }

  private double root(double replacement, double low, double high) {
    return replacement * Search.root(sb -> perSpawner(sb) / replacement - 1, low, high, 1e-15);
  }

  private double perSpawner(double spawningBiomass) {
    return recruits(spawningBiomass) / spawningBiomass;
  }

  private void requireUnfishedEquilibrium() {
    double unfished = recruits(sb0);
    if (Math.abs(unfished / r0 - 1) > 1e-9) {
      throw curve.problem(
          "gave "
              + unfished
              + " recruits at SB0; it must give r0, "
              + r0
              + ", so multiply the curve by r0 over its own value at SB0");
    }
    if (perSpawner(sb0 * STEP) > (1 - 1e-9) * perSpawner(sb0)) {
      throw curve.problem(
          "lets an unfished stock grow past SB0; recruits per spawner must be falling there");
    }
  }
}
