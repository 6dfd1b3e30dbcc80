package org.shoalmse.om.internal.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.FishingPattern;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.SectorSolver;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YearStep;
import org.shoalmse.om.internal.model.Model;
import org.shoalmse.om.internal.spec.AllocationSpec;

/** The fleets' shares of a TAC that give each sector its share, at the stocks' present state. */
record SectorShares(
    History history, int year, List<Population> populations, RegulatedSchedules schedules) {
  /** By fleet. Stocks that share a TAC each take a part of it, by their vulnerable biomass. */
  double[] of(int[] stocks, double tac, List<Conduct> conduct) {
    Model model = history.model();
    List<Function<Fishing, YearOutcome>> years = new ArrayList<>();
    for (int stock : stocks) {
      Schedule schedule = schedules.of(stock, year, conduct, List.of(conduct));
      years.add(
          fishing ->
              YearStep.run(
                  schedule,
                  populations.get(stock),
                  fishing,
                  model.stocks().get(stock).recruitment(year)));
    }
    List<YearOutcome> unfished =
        years.stream().map(one -> one.apply(Fishing.none(model.fleets()))).toList();
    double[] parts =
        Numbers.shares(unfished.stream().mapToDouble(YearOutcome::vulnerableBiomass).toArray());
    Counted counted = new Counted(model.spec().allocation().basis(), Units.WEIGHT);
    int[] directed =
        IntStream.range(0, model.fleets())
            .filter(fleet -> !model.spec().fleets().get(fleet).bycatch())
            .toArray();
    double[] catches = new double[model.fleets()];
    for (int i = 0; i < stocks.length; i++) {
      YearOutcome solved =
          new SectorSolver(unfished.get(i).schedule(), pattern(stocks[i]))
              .reach(years.get(i), outcome -> counted.of(outcome, directed), parts[i] * tac)
              .year();
      for (int fleet : directed) {
        catches[fleet] += counted.of(solved, fleet);
      }
    }
    return Numbers.sum(catches) > 0
        ? Numbers.shares(catches)
        : history.allocation().shares(stocks, year);
  }

  private FishingPattern pattern(int stock) {
    Model model = history.model();
    AllocationSpec allocation = model.spec().allocation();
    RecentFishing recent = history.recent(stock);
    double[] shares = history.allocation().ofSectors(stock, year);
    double[] relativeF = recent.relativeF().clone();
    double[] able = RecentFishing.directedCatchability(model, model.stocks().get(stock));
    List<FishingPattern.Sector> sectors = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      int[] fleets =
          allocation.sectors().get(i).fleets().stream().mapToInt(Integer::intValue).toArray();
      // A sector that has been idle has no relative F, but a share still sends it out.
      if (Arrays.stream(fleets).allMatch(fleet -> relativeF[fleet] == 0)) {
        Arrays.stream(fleets).forEach(fleet -> relativeF[fleet] = able[fleet] / model.fleets());
      }
      sectors.add(new FishingPattern.Sector(allocation.sectors().get(i).name(), fleets, shares[i]));
    }
    return new FishingPattern(
        relativeF, recent.bycatchF(), List.of(), sectors, allocation.counted());
  }
}
