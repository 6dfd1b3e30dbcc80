package org.shoalmse.mp;

/** What an assessment says of the advice year. Shoal implements this interface; users call it. */
public interface Outlook {
  /** Estimated spawning biomass over its unfished level. */
  double depletion();

  /** The overfishing limit: the catch at the limit F. */
  double ofl();

  /** The acceptable biological catch: the OFL after its buffer. */
  double abc();

  /** The ABC if only this fraction of the limit F were applied. */
  double abcAt(double fractionOfLimitF);
}
