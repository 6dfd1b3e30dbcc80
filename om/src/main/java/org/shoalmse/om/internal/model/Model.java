package org.shoalmse.om.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shoalmse.om.internal.spec.Draws;
import org.shoalmse.om.internal.spec.ModelSpec;
import org.shoalmse.om.internal.spec.Timeline;

/** One simulation's fishery, as schedules by year. For one thread. */
public record Model(ModelSpec spec, Draws draws, List<Stock> stocks) {

  /** Draws the model of a simulation, counted from 1. */
  public static Model draw(ModelSpec spec, long seed, int simulation) {
    return of(spec, new Draws(spec.timeline(), seed, simulation));
  }

  /** The deterministic model. Recruitment that is not stated is that of the curve. */
  public static Model central(ModelSpec spec) {
    return of(spec, Draws.central(spec.timeline()));
  }

  private static Model of(ModelSpec spec, Draws draws) {
    List<RecruitmentMultipliers> multipliers = RecruitmentMultipliers.draw(spec, draws);
    return new Model(
        spec,
        draws,
        IntStream.range(0, spec.stocks().size())
            .mapToObj(stock -> new StockBuilder(spec, stock, draws).build(multipliers.get(stock)))
            .toList());
  }

  /** Whether the stocks' spawning outputs are in one unit, so that they can be summed. */
  public boolean spawnsInOneUnit(int[] some) {
    return some.length == 1
        || Arrays.stream(some).mapToObj(stocks::get).allMatch(Stock::spawnsInWeight);
  }

  public Timeline timeline() {
    return spec.timeline();
  }

  public int fleets() {
    return spec.fleets().size();
  }
}
