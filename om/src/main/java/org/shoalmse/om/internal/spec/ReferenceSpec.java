package org.shoalmse.om.internal.spec;

import java.util.Map;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.FStatistic;

/**
 * How benchmarks and F_std are defined.
 *
 * @param spr the target of F_SPR
 * @param depletion the target of the biomass benchmark
 * @param basis the catch that counts as yield
 * @param recentYears how many of the last historical years give relative F, effort and shares
 * @param relativeF by fleet's position, in place of the recent years'
 */
public record ReferenceSpec(
    double spr,
    double depletion,
    Basis basis,
    int recentYears,
    Map<Integer, Double> relativeF,
    FStatistic statistic,
    Benchmark statisticOver) {

  /** The benchmark whose F_std divides each year's. */
  public enum Benchmark {
    NONE,
    MSY,
    SPR,
    DEPLETION
  }
}
