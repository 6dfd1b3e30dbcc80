package org.shoalmse.experiment.internal.store;

/** Hears how a run is going. */
public interface Progress {
  Progress UNHEARD = (done, all) -> {};

  void advanced(int done, int all);
}
