import org.shoalmse.om.StockRecruitCurve;

/**
 * The sigmoid Beverton-Holt curve, R ∝ s² / (half² + s²) with s = SB/SB0. Few spawners give so few
 * recruits that a depleted stock may not recover.
 *
 * @param half the depletion that gives half of the most recruits
 */
public record Depensatory(double half) implements StockRecruitCurve {
  @Override
  public double recruits(double spawningBiomass, double r0, double sb0) {
    double s = spawningBiomass / sb0;
    return r0 * (half * half + 1) * s * s / (half * half + s * s);
  }
}
