package org.shoalmse.mp;

import java.util.List;
import java.util.Map;
import org.shoalmse.om.FisheryData;

/** A procedure that sees all management units at once. One instance serves one simulation. */
public interface JointProcedure {
  /** Advice for every unit, under the name that {@link FisheryData#unit} gives it. */
  Map<String, Advice> advise(List<FisheryData> units);
}
