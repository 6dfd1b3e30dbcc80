import org.shoalmse.metrics.PerformanceMetric;
import org.shoalmse.metrics.Trajectory;

/** The largest fall in landings from one year to the next, as a fraction. */
public final class WorstDrop implements PerformanceMetric {
  @Override
  public double of(Trajectory trajectory) {
    double[] landings = trajectory.values("landings");
    double worst = 0;
    for (int year = 1; year < landings.length; year++) {
      if (landings[year - 1] > 0) {
        worst = Math.max(worst, 1 - landings[year] / landings[year - 1]);
      }
    }
    return worst;
  }
}
