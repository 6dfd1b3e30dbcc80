package org.shoalmse.experiment.internal.plan;

import java.util.List;
import java.util.Map;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Grid;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.model.ModelForms;
import org.shoalmse.metrics.internal.stats.Design;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.ModelSpec;

/** The keys of a scenario. */
final class ScenarioForms {
  private static final String ONLY = "Base";
  private static final Key<String> NAME =
      Key.of("name", Forms.NAME, "Its name in results.").required();
  private static final Key<String> ROLE =
      Key.of(
              "role",
              Forms.words("reference", "robustness"),
              "Verdicts rest on the weighted reference scenarios. A test of robustness is reported"
                  + " beside them.")
          .orElse("reference");
  private static final Key<Double> WEIGHT =
      Key.of(
              "weight",
              Forms.number(Bounds.POSITIVE),
              "Its weight among the reference scenarios. In a grid, the axes' weights multiply.")
          .orElse("1");
  private static final Key<Map<Node, Node>> CHANGE =
      Key.of(
          "change",
          Forms.mapOf("key of the model", Forms.anything("a change")),
          "Laid over the model. Stocks and fleets go by name, or all under `*`; `null` removes a"
              + " key.");

  static final Key<List<Fields>> KEY =
      Key.of(
          "scenarios",
          Forms.namedList(Forms.fields("scenario", NAME, CHANGE, WEIGHT, ROLE, Grid.KEY), 1000),
          "States of nature, all on the same random numbers. By default there is one, named"
              + " `Base`.");

  record Read(Design.Scenario scenario, ModelSpec model) {}

  private ScenarioForms() {}

  static List<Read> read(Fields root, Node model, int projectionYears) {
    // Reading the base first gives its mistakes once, not once for each scenario.
    ModelSpec base = ModelForms.read(model, projectionYears);
    List<Read> all =
        root.find(KEY)
            .map(list -> Problems.each(list, fields -> scenario(fields, model, base)))
            .orElse(List.of(new Read(new Design.Scenario(ONLY, 1), base)));
    if (all.stream().allMatch(read -> read.scenario.weight() == 0)) {
      throw root.origin(KEY)
          .problem("has only tests of robustness; add a reference scenario, such as {name: Base}");
    }
    return all;
  }

  private static Read scenario(Fields fields, Node model, ModelSpec base) {
    String name = fields.get(NAME);
    if (name.equals(Design.REFERENCE_SET)) {
      throw fields
          .origin(NAME)
          .problem("is what results call the weighted scenarios; choose another name");
    }
    ModelSpec changed =
        fields.find(CHANGE).isEmpty()
            ? base
            : ModelForms.read(
                ModelForms.changed(model, fields.node().find(CHANGE.name()).orElseThrow()),
                base.timeline().projectionYears());
    if (!changed.stockNames().equals(base.stockNames())
        || !changed.timeline().equals(base.timeline())) {
      throw fields
          .origin(CHANGE)
          .problem("changes the stocks or the years, which all scenarios must share");
    }
    return new Read(
        new Design.Scenario(name, fields.get(ROLE).equals("reference") ? fields.get(WEIGHT) : 0),
        changed);
  }
}
