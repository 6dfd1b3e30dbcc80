package org.shoalmse.om.internal.dynamics;

/** What a catch or an index counts. */
public enum Units {
  WEIGHT,
  NUMBERS
}
