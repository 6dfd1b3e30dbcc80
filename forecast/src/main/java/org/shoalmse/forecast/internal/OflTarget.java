package org.shoalmse.forecast.internal;

import java.util.Optional;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.Units;

/**
 * What the OFL's F is to achieve.
 *
 * @param value the SPR or depletion; NaN for the other kinds
 * @param window the years over whose mean it is judged; empty for equilibrium
 * @param yield the catch that MSY and Fmax maximise
 */
public record OflTarget(Kind kind, double value, Optional<Years> window, Counted yield) {
  public enum Kind {
    SPR,
    DEPLETION,
    MSY,
    FMAX,
    F01
  }

  public String describe() {
    String what =
        switch (kind) {
          case SPR -> "an SPR of " + Numbers.show(value);
          case DEPLETION -> "a depletion of " + Numbers.show(value);
          case MSY -> "the most " + words(yield);
          case FMAX -> "the most " + words(yield) + " per recruit";
          case F01 -> "F0.1 in " + words(yield);
        };
    return what + window.map(years -> " over " + years).orElse(" at equilibrium");
  }

  public static String words(Counted counted) {
    return (counted.basis() == Basis.DEAD ? "dead" : "retained")
        + (counted.units() == Units.WEIGHT ? " biomass" : " numbers");
  }
}
