package org.shoalmse.om.internal.curves;

import org.shoalmse.numerics.internal.Numbers;

/** How maturity at length becomes maturity at age. Fish of age 0 are never mature. */
public enum MaturityOgive {
  /** Logistic in age, through the ages at which mean length reaches L50 and L95. */
  EXACT,
  /** SAMtool's: {@code A50 ≤ A/2} and {@code A95 ≥ A50 + 0.5}, rescaled to a maximum of 1. */
  OPENMSE;

  public double[] atAge(Logistic atLength, VonBertalanffy growth, int ages) {
    double a50 = growth.age(atLength.x50());
    double a95 = growth.age(atLength.x95());
    if (this == OPENMSE) {
      a50 = Math.min(a50, (ages - 1) / 2.0);
      a95 = Math.max(a95, a50 + 0.5);
    }
    Logistic atAge = new Logistic(a50, a95);
    double atPlusGroup = this == OPENMSE ? atAge.at(ages - 1) : 1;
    return Numbers.tabulate(ages, age -> age == 0 ? 0 : atAge.at(age) / atPlusGroup);
  }
}
