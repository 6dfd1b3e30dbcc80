package org.shoalmse.experiment;

import org.jspecify.annotations.Nullable;
import org.shoalmse.input.internal.forms.Edits;

/**
 * One item of an experiment's {@code procedures}: a type, a name and settings. It is immutable, and
 * is checked with its experiment, which refuses a setting that the type does not have.
 */
public final class ProcedureSettings {
  final Edits keys;

  private ProcedureSettings(Edits keys) {
    this.keys = keys;
  }

  /** A procedure of a built-in type, such as {@code pstar}, or of a plugin's class. */
  public static ProcedureSettings of(String name, String type) {
    return new ProcedureSettings(Edits.NONE.set("name", name).set("type", type));
  }

  /** The years from one assessment or calculation to the next, 1 or more. */
  public ProcedureSettings withInterval(int years) {
    return with("interval", years);
  }

  /** Whether all stocks are managed as one. By default each is managed alone. */
  public ProcedureSettings withPooling(boolean pooled) {
    return with("unit", pooled ? "pooled" : "stock");
  }

  /** The OFL is the catch at the F that gives this spawning potential ratio, between 0 and 1. */
  public ProcedureSettings withSprLimit(double spr) {
    return with("limit", Edits.NONE.set("spr", spr));
  }

  /**
   * The P* buffer.
   *
   * @param pstar the accepted chance of passing the true OFL, above 0 and at most 0.5
   * @param sigma the SD of log OFL in the first year
   * @param sigmaGrowth what sigma gains each year, as a share of its first value
   */
  public ProcedureSettings withBuffer(double pstar, double sigma, double sigmaGrowth) {
    return with("pstar", pstar).with("sigma", sigma).with("sigma_growth", sigmaGrowth);
  }

  /** Sets any key of a procedure, as {@link Experiment#with} does. */
  public ProcedureSettings with(String key, @Nullable Object value) {
    return new ProcedureSettings(keys.set(key, value));
  }
}
