package org.shoalmse.mp;

import org.shoalmse.om.FisheryData;

/**
 * Turns data into advice, once a year. One instance serves one management unit of one simulation,
 * so it may keep state. If it throws, only that simulation of that procedure is lost.
 */
public interface ManagementProcedure {
  Advice advise(FisheryData data);
}
