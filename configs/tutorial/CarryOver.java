import java.util.HashMap;
import java.util.Map;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;

/** Adds unused quota to another procedure's TAC, up to a share of the TAC that it was left from. */
public final class CarryOver implements ManagementProcedure {
  private final ManagementProcedure procedure;
  private final double share;
  private final Map<Integer, Double> tacs = new HashMap<>();

  public CarryOver(ManagementProcedure procedure, double share) {
    this.procedure = procedure;
    this.share = share;
  }

  @Override
  public Advice advise(FisheryData data) {
    tacs.put(data.year() - 1, tacs.isEmpty() ? 0 : data.lastTac());
    double tac = tacs.getOrDefault(data.removals().lastYear(), 0.0);
    double unused = Math.max(0, tac - data.tacFor(data.removals().last()));
    double carried = Math.min(unused, share * tac);
    data.record("carried_over", carried);

    Advice advice = procedure.advise(data);
    return advice.withTac(advice.tac().orElseThrow() + carried);
  }
}
