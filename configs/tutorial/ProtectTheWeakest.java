import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.JointProcedure;
import org.shoalmse.om.FisheryData;

/** Cuts every stock's TAC as far as the weakest index is below a threshold. */
public final class ProtectTheWeakest implements JointProcedure {
  private final double threshold;
  private final Map<String, Double> usualCatch = new HashMap<>();

  public ProtectTheWeakest(double threshold) {
    if (threshold <= 0) {
      throw new IllegalArgumentException("threshold must be above 0");
    }
    this.threshold = threshold;
  }

  @Override
  public Map<String, Advice> advise(List<FisheryData> units) {
    double weakest = threshold;
    for (FisheryData unit : units) {
      weakest = Math.min(weakest, unit.index().meanOfLast(3));
      usualCatch.putIfAbsent(unit.unit(), unit.removals().meanOfLast(30));
    }
    double cut = weakest / threshold;
    Map<String, Advice> advice = new HashMap<>();
    usualCatch.forEach((unit, usual) -> advice.put(unit, Advice.tac(usual * cut)));
    return advice;
  }
}
