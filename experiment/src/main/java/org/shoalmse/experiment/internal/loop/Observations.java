package org.shoalmse.experiment.internal.loop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shoalmse.mp.internal.AdviceLog;
import org.shoalmse.mp.internal.LoopData;
import org.shoalmse.om.FisheryData;
import org.shoalmse.om.internal.observe.DataLog;
import org.shoalmse.om.internal.truth.Projection;
import org.shoalmse.om.internal.truth.Regulation;

/** What one procedure is shown of each of its units, year by year. */
final class Observations {
  private final List<DataLog> logs;
  private final AdviceLog adviceLog;
  private final TrueState truth;
  private final DataLog.Issued[] issued;

  /** Takes a log of its own for each of the procedure's units. */
  Observations(List<DataLog> logs, AdviceLog adviceLog, TrueState truth) {
    this.logs = logs;
    this.adviceLog = adviceLog;
    this.truth = truth;
    issued = new DataLog.Issued[logs.size()];
    Arrays.fill(issued, DataLog.Issued.NOTHING);
  }

  /** The data at hand for the next year's advice. */
  List<FisheryData> data() {
    return IntStream.range(0, logs.size())
        .<FisheryData>mapToObj(
            unit ->
                new LoopData(logs.get(unit).data(issued[unit]), adviceLog, truth, Optional.empty()))
        .toList();
  }

  /** Samples a year that has been fished under these regulations. */
  void add(Projection.Fished fished, List<Regulation> regulations) {
    for (int unit = 0; unit < logs.size(); unit++) {
      logs.get(unit).add(fished.stocks());
      issued[unit] = DataLog.Issued.of(regulations.get(unit).general().tac(), fished.tacs()[unit]);
    }
  }
}
