package org.shoalmse.om.internal.truth;

import java.util.List;
import org.shoalmse.om.internal.dynamics.CatchSolver;
import org.shoalmse.om.internal.dynamics.Effort;
import org.shoalmse.om.internal.dynamics.StockYear;
import org.shoalmse.om.internal.dynamics.YearOutcome;

/** Takes all stocks through one year: of history, of the unfished run or of a projection. */
final class SystemStep {
  /**
   * Stocks on which each fleet has one effort, so that their Fs are solved for together.
   *
   * @param positions of these stocks among all
   */
  record Fishery(
      List<Integer> positions,
      List<StockYear> stocks,
      List<Effort> efforts,
      CatchSolver.Stop stop) {

    static Fishery ofOne(int position, StockYear stock, List<Effort> efforts) {
      return new Fishery(List.of(position), List.of(stock), efforts, CatchSolver.Stop.FIRST_QUOTA);
    }
  }

  private SystemStep() {}

  /** Each stock's outcome, by position. Every stock must be in exactly one fishery. */
  static List<YearOutcome> advance(List<Fishery> fisheries) {
    YearOutcome[] outcomes =
        new YearOutcome[fisheries.stream().mapToInt(fishery -> fishery.stocks.size()).sum()];
    for (Fishery fishery : fisheries) {
      List<YearOutcome> solved = CatchSolver.solve(fishery.stocks, fishery.efforts, fishery.stop);
      for (int i = 0; i < solved.size(); i++) {
        outcomes[fishery.positions.get(i)] = solved.get(i);
      }
    }
    return List.of(outcomes);
  }
}
