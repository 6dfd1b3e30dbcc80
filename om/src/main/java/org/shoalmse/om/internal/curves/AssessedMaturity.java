package org.shoalmse.om.internal.curves;

import org.shoalmse.om.internal.Numbers;

/**
 * Maturity at age as an assessment builds it from length, kept usable whatever growth it is told.
 */
public final class AssessedMaturity {
  private AssessedMaturity() {}

  /**
   * Logistic in age, with {@code A50 ≤ A/2} and {@code A95 ≥ A50 + 0.5}, and rescaled to a maximum
   * of 1.
   */
  public static double[] atAge(Logistic atLength, VonBertalanffy growth, int ages) {
    double a50 = Math.min(growth.age(atLength.x50()), (ages - 1) / 2.0);
    Logistic atAge = new Logistic(a50, Math.max(growth.age(atLength.x95()), a50 + 0.5));
    return Numbers.tabulate(ages, age -> age == 0 ? 0 : atAge.at(age) / atAge.at(ages - 1));
  }
}
