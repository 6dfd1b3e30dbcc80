package org.shoalmse.om.internal.dynamics;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.shoalmse.numerics.internal.roots.Search;

/**
 * The directed fishing that a limit allows.
 *
 * @param multiplier the factor on the directed fleets' relative F
 */
public record LimitRate(double multiplier, Reach reach) {
  /** Whether any level of directed fishing meets a limit's target. */
  public enum Reach {
    MET,
    /** It is passed with no directed fishing, so none is allowed. */
    PASSED,
    /** It is not reached at the maximum F, which stands in for it. */
    NOT_REACHED
  }

  /** The lowest multiplier at which a margin, which falls with fishing, is used up. */
  public static LimitRate usingUp(DoubleUnaryOperator margin, double maxMultiplier) {
    if (!(margin.applyAsDouble(0) > 0)) {
      return new LimitRate(0, Reach.PASSED);
    }
    OptionalDouble root = Search.firstRoot(margin, maxMultiplier, 1e-13);
    return root.isPresent()
        ? new LimitRate(root.getAsDouble(), Reach.MET)
        : new LimitRate(maxMultiplier, Reach.NOT_REACHED);
  }
}
