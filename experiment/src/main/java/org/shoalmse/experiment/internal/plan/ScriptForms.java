package org.shoalmse.experiment.internal.plan;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.shoalmse.experiment.internal.loop.ScriptSeeds;
import org.shoalmse.experiment.internal.loop.TrueState;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Types;
import org.shoalmse.input.internal.scripts.ScriptFunction;
import org.shoalmse.mp.Advice;
import org.shoalmse.mp.ManagementProcedure;
import org.shoalmse.mp.internal.LoopData;
import org.shoalmse.om.FisheryData;

/**
 * Reads a procedure that is a function in R or Python.
 *
 * @param shared the keys that any procedure takes, with its name and interval among them
 */
record ScriptForms(
    List<Key<?>> shared, Key<String> name, Key<Integer> interval, List<String> stocks) {
  /** As with a class, a key that the function takes is its own. */
  ProcedureDraft read(
      ScriptFunction function,
      Node node,
      BiFunction<Fields, ProcedureSource, ProcedureDraft> drafter) {
    if (SettingsByStock.appearIn(node, stocks)) {
      // A function would take any mapping. Refusing it has the procedure read stock by stock.
      throw node.problem("has a setting by stock within another; give each stock one value");
    }
    Set<String> notArguments = new HashSet<>();
    shared.forEach(key -> notArguments.add(key.name()));
    notArguments.removeAll(function.keys());
    ScriptFunction.Bound bound =
        function.bind(node.keeping(key -> !key.equals(Types.TYPE) && !notArguments.contains(key)));
    Fields fields =
        Forms.fields("procedure", shared)
            .read(node.keeping(key -> key.equals(name.name()) || notArguments.contains(key)));
    ProcedureDraft draft =
        drafter.apply(
            fields, ProcedureSource.every(fields.get(interval), () -> new Instance(bound)));
    fields.requireAllUsed();
    return draft;
  }

  /** Runs the script at the first call, whose data say which simulation and unit it serves. */
  private static final class Instance implements ManagementProcedure {
    private final ScriptFunction.Bound function;
    private @Nullable ManagementProcedure loaded;

    Instance(ScriptFunction.Bound function) {
      this.function = function;
    }

    @Override
    public Advice advise(FisheryData data) {
      if (loaded == null) {
        TrueState simulation = (TrueState) LoopData.of(data).hindsight();
        loaded = function.instance(simulation, ScriptSeeds.of(simulation, data.unit()));
      }
      return loaded.advise(data);
    }
  }
}
