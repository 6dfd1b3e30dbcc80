package org.shoalmse.assess.internal.age;

/** Takes each year's catch from the numbers at age, and passes derivatives back. */
sealed interface Harvest permits PopeHarvest, BaranovHarvest {

  /** Begins a pass at new rates. */
  void start(double[] point);

  /**
   * Fills a year's survivors, not yet aged, and numbers in proportion to its catch at age.
   *
   * @return the year's part of the objective
   */
  double take(int year, double[] numbers, double[] survivors, double[] caught);

  /** Sets the derivatives for a year's numbers, and for its own parameter. */
  void reverse(
      int year,
      double[] numbers,
      double[] caught,
      double[] survivorsBar,
      double[] caughtBar,
      double[] numbersBar,
      double[] gradient);

  /** Ends a reverse pass by adding to the rates' derivatives. */
  void finish();

  /** A year's continuous apical F. */
  double f(int year);

  /** The parameter that gives a continuous F, when F is free. */
  double parameter(double f);

  /** Whether the stock was too small for a year's catch. */
  boolean atLimit(int year);
}
