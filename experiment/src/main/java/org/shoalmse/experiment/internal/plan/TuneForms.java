package org.shoalmse.experiment.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.shoalmse.experiment.internal.loop.ProcedurePlan;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Types;
import org.shoalmse.metrics.internal.stats.Metric;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.spec.Bounds;

/** The keys that {@code shoal tune} reads. */
final class TuneForms {
  private static final Key<Node> PROCEDURE =
      Key.of("procedure", Forms.REFERENCE, "The procedure to tune.").required();
  private static final Key<Node> SETTING =
      Key.of("setting", Forms.REFERENCE, "One of its numbers, such as `pstar` or `limit.spr`.")
          .required();
  private static final Key<Double> FROM =
      Key.of("from", Forms.number(Bounds.ANY), "The least value to try.").required();
  private static final Key<Double> TO =
      Key.of("to", Forms.number(Bounds.ANY), "The greatest.").required();
  private static final Key<String> FIND =
      Key.of(
              "find",
              Forms.words("largest", "smallest"),
              "Which of the values that meet the target is wanted.")
          .orElse("largest");
  private static final Key<Double> TOLERANCE =
      Key.of(
          "tolerance",
          Forms.number(Bounds.POSITIVE),
          "How near the boundary the answer must be; by default a 200th of the range.");
  private static final Key<Node> METRIC =
      Key.of(
              "metric",
              Forms.REFERENCE,
              "The metric of the target. Without at_least or at_most, its own limit is the target.")
          .required();

  static final Key<Fields> KEY =
      Key.of(
          "tune",
          Forms.fields(
              "tune",
              PROCEDURE,
              SETTING,
              FROM,
              TO,
              FIND,
              TOLERANCE,
              METRIC,
              MetricForms.AT_LEAST,
              MetricForms.AT_MOST,
              MetricForms.APPLIES_TO),
          "What `shoal tune` searches for.");

  private TuneForms() {}

  static Plan.Tuning read(
      Fields fields, List<Node> procedures, Form<ProcedurePlan> form, ReportForms report) {
    Node procedure =
        procedures.get(
            Forms.positionOf(
                fields.get(PROCEDURE),
                "procedure",
                procedures.stream().map(node -> node.name().orElseThrow()).toList()));
    Node setting = fields.get(SETTING);
    double low = fields.get(FROM);
    double high = fields.get(TO);
    if (high <= low) {
      throw fields.origin(TO).problem("must be above from, " + Numbers.show(low));
    }
    List<String> path = List.of(setting.text().orElseThrow().split("\\.", -1));
    DoubleFunction<ProcedurePlan> at =
        value ->
            form.read(
                set(procedure, path, setting.holding(new Node.Scalar(String.valueOf(value))))
                    .at(procedure.path()));
    // A setting that takes only whole numbers would fail in the middle of the search.
    Problems.each(List.of(low, high, low + (high - low) / Math.PI), at::apply);
    Metric metric = report.metric(fields.get(METRIC));
    boolean ownLimit =
        metric.requirement().isPresent()
            && !fields.has(MetricForms.AT_LEAST)
            && !fields.has(MetricForms.AT_MOST);
    return new Plan.Tuning(
        setting.text().orElseThrow(),
        low,
        high,
        fields.get(FIND).equals("largest"),
        Math.max((high - low) * 1e-9, fields.find(TOLERANCE).orElse((high - low) / 200)),
        ownLimit ? metric : MetricForms.limited(metric, fields),
        at);
  }

  private static Node set(Node tree, List<String> path, Node value) {
    if (path.isEmpty()) {
      return value;
    }
    Node mapping =
        tree.text().isPresent() ? tree.holding(new Node.Mapping(Map.of(Types.TYPE, tree))) : tree;
    return mapping.with(
        path.get(0),
        set(
            mapping.find(path.get(0)).orElse(value.holding(new Node.Mapping(Map.of()))),
            path.subList(1, path.size()),
            value));
  }
}
