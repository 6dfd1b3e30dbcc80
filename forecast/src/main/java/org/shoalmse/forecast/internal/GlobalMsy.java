package org.shoalmse.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.EffortDistribution;
import org.shoalmse.om.internal.dynamics.Equilibrium;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.FleetSchedule;
import org.shoalmse.om.internal.dynamics.Gear;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.Structure;
import org.shoalmse.om.internal.dynamics.YieldCurve;

/**
 * MSY when one age alone is fished, everywhere and all year, and all of its catch is kept.
 *
 * @param atMaxF whether yield still rises at the model's maximum F
 */
public record GlobalMsy(
    int age, double spr, double f, double spawningBiomass, double msy, boolean atMaxF) {
  public static List<GlobalMsy> byAge(Fishery fishery) {
    Schedule usual = fishery.in(fishery.lastYear()).schedule();
    Structure structure = usual.structure();
    return IntStream.range(0, structure.ages())
        .mapToObj(
            age -> {
              double[] only =
                  Numbers.tabulate(
                      structure.cells(), cell -> cell % structure.ages() == age ? 1 : 0);
              FleetSchedule fleet =
                  new FleetSchedule(
                      Arrays.stream(usual.biology().weight())
                          .map(weight -> Gear.keepingAll(only, weight))
                          .toList(),
                      0,
                      structure.seasonLengths(),
                      EffortDistribution.everywhere(structure.areas()));
              YieldCurve curve =
                  new YieldCurve(
                      new Schedule(structure, usual.biology(), List.of(fleet)),
                      fishery.longTermRecruitment(),
                      new FishingPattern(
                          new double[] {1}, new double[1], List.of(), List.of(), null),
                      year -> Counted.DEAD_BIOMASS.of(year, 0));
              Optional<Equilibrium> peak = curve.best(Equilibrium::totalYield);
              Equilibrium best = peak.orElseGet(curve::atMaxF);
              return new GlobalMsy(
                  age,
                  best.spr(),
                  best.multiplier(),
                  best.spawningBiomass(),
                  best.totalYield(),
                  peak.isEmpty());
            })
        .toList();
  }
}
