package org.shoalmse.experiment;

import org.jspecify.annotations.Nullable;
import org.shoalmse.input.internal.forms.Edits;
import org.shoalmse.input.internal.forms.KeyPath;
import org.shoalmse.om.IndexModel;

/**
 * The true system of an {@link Experiment}: stocks, fleets and what is observed of them. It is
 * immutable, and is checked with its experiment.
 */
public final class OperatingModel {
  final Edits keys;

  private OperatingModel(Edits keys) {
    this.keys = keys;
  }

  /** A model of these stocks, observed as the {@code generic} preset says. It needs a fleet. */
  public static OperatingModel of(Stock... stocks) {
    Edits keys = Edits.NONE;
    for (Stock stock : stocks) {
      keys = keys.append("stocks", stock.keys);
    }
    return new OperatingModel(keys);
  }

  /** Adds a fleet, which fishes every stock. */
  public OperatingModel withFleet(Fleet fleet) {
    return new OperatingModel(keys.append("fleets", fleet.keys));
  }

  /** Of log recruitment deviations between each pair of stocks, from −1 to 1. */
  public OperatingModel withRecruitmentCorrelation(double correlation) {
    return with("recruitment_correlation", correlation);
  }

  /**
   * Adds an index that follows a user's formula, or replaces the index of that name.
   *
   * @param cv of its lognormal error, 0 or more
   */
  public OperatingModel withIndex(String name, IndexModel model, double cv) {
    return new OperatingModel(
        keys.set(
            KeyPath.of("observation.indices").then(name),
            Edits.NONE.set("model", model).set("cv", cv)));
  }

  /** Sets any key of a model, as {@link Experiment#with} does. */
  public OperatingModel with(String key, @Nullable Object value) {
    return new OperatingModel(keys.set(key, value));
  }
}
