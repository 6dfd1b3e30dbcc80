import java.util.List;
import org.shoalmse.om.IndexModel;

/** Eggs in the water, when a mature fish's eggs rise as a power of its weight. */
public record EggSurvey(double power) implements IndexModel {
  @Override
  public double value(int year, List<AgeClass> fish) {
    double eggs = 0;
    for (AgeClass age : fish) {
      eggs += age.numbers() * age.maturity() * Math.pow(age.weight(), power);
    }
    return eggs;
  }
}
