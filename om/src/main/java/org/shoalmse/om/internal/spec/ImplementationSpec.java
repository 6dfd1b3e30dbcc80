package org.shoalmse.om.internal.spec;

/**
 * A fleet's implementation error. Each part is a factor on what was advised.
 *
 * @param closure the share of effort that keeps out of closed areas
 */
public record ImplementationSpec(
    Deviation tac, Deviation effort, Deviation sizeLimit, Deviation closure) {

  /** A persistent bias, and the CV of a yearly error. */
  public record Deviation(Parameter bias, Parameter cv) {
    public static final Deviation NONE =
        new Deviation(new Parameter.Fixed(1), new Parameter.Fixed(0));
  }
}
