import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;

/** Moves the TAC towards whatever holds the index at a target. */
public record IndexTarget(double target, double gain) implements ManagementProcedure {
  @Override
  public Advice advise(FisheryData data) {
    double ratio = data.index().meanOfLast(3) / target;
    return Advice.tac(data.lastTac() * Math.pow(ratio, gain));
  }
}
