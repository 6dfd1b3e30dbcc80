package org.shoalmse.om.internal.curves;

/** A value for a fish of some age and length. */
public interface AgeLengthCurve {
  double at(int age, double length);
}
