package org.shoalmse.om;

/**
 * A user's stock-recruit curve for the operating model. Shoal applies the recruitment deviations,
 * and finds the equilibria and benchmarks numerically. Where depensation gives several equilibria,
 * it takes the highest.
 *
 * <p>It is called from many threads and in no set order, so it must keep no state.
 */
@FunctionalInterface
public interface StockRecruitCurve {
  /**
   * Expected recruits, in the unit of R0. They must be finite and not negative, equal R0 at SB0,
   * and just above SB0 be too few to replace the spawners.
   *
   * @param spawningBiomass above 0, in the unit of SB0; it may exceed SB0
   * @param r0 unfished recruits
   * @param sb0 unfished spawning biomass, or spawning output if the stock has a fecundity
   */
  double recruits(double spawningBiomass, double r0, double sb0);
}
