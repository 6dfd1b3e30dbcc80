package org.shoalmse.om.internal.dynamics;

/** Which part of a catch counts. */
public enum Basis {
  /** The fish that are kept. */
  LANDINGS,
  /** Landings and the discards that die. */
  DEAD
}
