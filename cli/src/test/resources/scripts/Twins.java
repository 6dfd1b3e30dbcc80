import java.util.List;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.LifeHistory;
import org.shoalmse.om.Samples;

/** Uses every field of the data and of advice, as everything() in rules.R and rules.py does. */
record Everything(double scale, List<Double> weights) implements ManagementProcedure {
  @Override
  public Advice advise(FisheryData data) {
    int last = data.landings().lastYear();
    LifeHistory life = data.lifeHistory();
    var index = data.indices().get(0);
    var growth = life.growth().orElseThrow();
    double sum =
        data.year()
            - last
            + data.unit().length()
            + data.stocks().size()
            + data.index().in(last)
            + index.values().in(last - 2)
            + index.logSd(last)
            + index.timing()
            + index.availability(3)
            + index.name().length()
            + life.maxAge()
            + life.naturalMortality(1)
            + life.weight(2)
            + life.maturity(3)
            + life.spawningOutput(4)
            + life.catchWeight(5)
            + life.spawningTime()
            + life.settlementTime()
            + life.geometricMeanMortality()
            + life.steepness()
            + life.sigmaR()
            + growth.linf()
            + growth.k()
            + growth.t0()
            + growth.cv()
            + data.landings().in(last) / data.expectedRemovals()
            + data.landings(data.fleets().get(0)).in(last - 1) / data.removals().in(last - 2)
            + data.stocks().get(0).landings().in(last) / (1 + data.lastTac());
    for (Samples samples : List.of(data.ages().get(0), data.lengths().get(0))) {
      double[] counts = samples.counts(last - 1);
      for (int i = 0; i < counts.length; i++) {
        sum += i * counts[i] / 1000;
      }
      sum += samples.classWidth() + samples.source().length() + (samples.fromLandings() ? 1 : 0);
    }
    data.record("sum", sum);
    double tac = data.tacFor(data.removals().in(last) * scale * (1 + 0.2 * Math.sin(sum)));
    return Advice.tac(tac)
        .withEffort(weights.get(0))
        .withSizeLimit(30)
        .withClosure("In")
        .withFleet("Line", Advice.effort(weights.get(1)));
  }
}
