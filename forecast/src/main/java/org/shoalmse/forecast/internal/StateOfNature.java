package org.shoalmse.forecast.internal;

import java.util.ArrayList;
import java.util.List;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.SectorSolver;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YearStep;

/** Another model of the same stock and fleets, for a decision table. */
public record StateOfNature(String name, Fishery fishery, Management management) {
  /**
   * This state when each fleet that is scaled takes the dead biomass that it has in a run, as far
   * as it can.
   */
  public List<YearOutcome> taking(Run stream, Management base) {
    double padding = base.ss3().map(Ss3Conventions::padding).orElse(0.0);
    ManagedFishery managed = new ManagedFishery(fishery, management);
    List<YearOutcome> years = new ArrayList<>();
    for (Run.Year year : stream.years()) {
      double[] givenF = new double[fishery.parts()];
      List<FishingPattern.FixedCatch> catches = new ArrayList<>();
      for (int part = 0; part < givenF.length; part++) {

        if (fishery.fleets().get(fishery.fleetOf(part)).bycatch()
            && year.pattern().givenF()[part] > 0) {
          givenF[part] = managed.pattern(year.year()).givenF()[part];
        } else {
          catches.add(
              FishingPattern.FixedCatch.ofOne(
                  part,
                  givenF.length,
                  Counted.DEAD_BIOMASS,
                  Counted.DEAD_BIOMASS.of(year.outcome(), part)));
        }
      }
      Schedule schedule = managed.schedule(year.year());
      Population start = years.isEmpty() ? fishery.start() : years.get(years.size() - 1).next();
      years.add(
          new SectorSolver(
                  schedule,
                  new FishingPattern(new double[givenF.length], givenF, catches, List.of(), null))
              .at(
                  fishing ->
                      YearStep.run(
                          schedule,
                          start,
                          fishing,
                          fishery
                              .stock()
                              .withSeasons(
                                  year.year(),
                                  sb -> fishery.recruitment(year.year()).recruits(sb + padding))),
                  0)
              .year());
    }
    return years;
  }
}
