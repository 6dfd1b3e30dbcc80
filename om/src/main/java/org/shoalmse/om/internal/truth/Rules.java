package org.shoalmse.om.internal.truth;

import java.util.OptionalDouble;
import java.util.Set;

/**
 * What is asked of a fleet, or of all directed fleets, for one year.
 *
 * @param effort as a multiple of recent effort; with a TAC, a ceiling
 * @param sizeLimit a minimum length, in place of the model's
 * @param closedAreas positions among the model's areas
 */
public record Rules(
    OptionalDouble tac, OptionalDouble effort, OptionalDouble sizeLimit, Set<Integer> closedAreas) {
  public static final Rules NONE =
      new Rules(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), Set.of());
}
