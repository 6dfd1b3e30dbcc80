package org.shoalmse.om;

/** Yearly samples of ages or lengths. Shoal implements this interface; users call it. */
public interface Samples {
  /** The source that stands for the landings of all fleets. */
  String FISHERY = "fishery";

  /** {@link #FISHERY}, or the name of a fleet or an index. */
  String source();

  /** Whether the fish come from landings rather than from an index's survey. */
  boolean fromLandings();

  /** The width of a class: 1 for ages. Class i starts at i widths, and the last is open above. */
  double classWidth();

  /** The fish in each class; all zero in a year without a sample. */
  double[] counts(int year);
}
