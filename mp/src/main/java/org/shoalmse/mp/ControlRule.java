package org.shoalmse.mp;

/**
 * The last step from an assessment to a catch limit. One instance serves one unit of one
 * simulation.
 */
public interface ControlRule {
  /** The annual catch limit, in weight. */
  double acl(Outlook outlook);
}
