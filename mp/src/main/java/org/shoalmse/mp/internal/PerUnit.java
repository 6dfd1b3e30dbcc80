package org.shoalmse.mp.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.JointProcedure;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.om.FisheryData;

/** Gives each unit or stock an instance of its own, made when it is first met. */
public final class PerUnit implements ManagementProcedure {
  private final Function<String, ManagementProcedure> source;
  private final Map<String, ManagementProcedure> instances = new HashMap<>();

  public PerUnit(Function<String, ManagementProcedure> source) {
    this.source = source;
  }

  @Override
  public Advice advise(FisheryData data) {
    return instances.computeIfAbsent(data.unit(), source).advise(data);
  }

  /** Advises on the units one after another. */
  public JointProcedure jointly() {
    return units -> {
      Map<String, Advice> advice = new HashMap<>();
      units.forEach(unit -> advice.put(unit.unit(), advise(unit)));
      return advice;
    };
  }
}
