package org.shoalmse.forecast.internal.assessment;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shoalmse.assess.internal.age.AgeData;
import org.shoalmse.assess.internal.age.AgeFit;
import org.shoalmse.assess.internal.age.AgeSettings;
import org.shoalmse.assess.internal.production.ProductionFit;
import org.shoalmse.assess.internal.production.ProductionSettings;
import org.shoalmse.assess.internal.search.Diagnosis;
import org.shoalmse.input.internal.advice.AssessmentForms;
import org.shoalmse.input.internal.advice.PolicyForms;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Shape;
import org.shoalmse.input.internal.plugins.Plugins;
import org.shoalmse.mp.internal.Buffer;
import org.shoalmse.mp.internal.HarvestPolicy;
import org.shoalmse.mp.internal.Limit;
import org.shoalmse.om.internal.dynamics.CatchEquation;

/**
 * A file for {@code shoal assess}, read and checked.
 *
 * @param model fits the data, or any earlier years of them
 * @param unread blocks that were passed over
 */
public record AssessmentFile(
    String name,
    String modelName,
    AgeData data,
    Function<AgeData, Diagnosis> model,
    HarvestPolicy policy,
    int peels,
    int adviceYears,
    List<String> unread) {
  private static final String PRODUCTION = "surplus-production";
  private static final Key<String> MODEL =
      Key.of("model", Forms.words("catch-at-age", PRODUCTION), "The assessment model.")
          .orElse("catch-at-age");
  private static final Key<Integer> PEELS =
      Key.of(
              "retrospective_years",
              Forms.integer(0, 20),
              "How many years are peeled off, one at a time.")
          .in("years")
          .orElse("5");
  private static final Key<Integer> ADVICE_YEARS =
      Key.of("advice_years", Forms.integer(1, 100), "The years of OFL, ABC and ACL.")
          .in("years")
          .orElse("10");

  /** The blocks that the reference data sets have beside their settings and input. */
  private static final Set<String> OF_REFERENCES = Set.of("case", "life_history", "peer_fit");

  public static Shape.Section shape() {
    return (Shape.Section) form(settings(new PolicyForms(new Plugins(List.of())))).shape();
  }

  private static Key<Fields> settings(PolicyForms policy) {
    return Key.of(
            "settings",
            Forms.fields(
                "assessment settings",
                Stream.of(
                        List.<Key<?>>of(MODEL),
                        AssessmentForms.AGE_KEYS,
                        AssessmentForms.PRODUCTION_KEYS,
                        policy.keys())
                    .flatMap(List::stream)
                    .toList(),
                PEELS,
                ADVICE_YEARS),
            "The model, and the policy that turns its fit into advice.")
        .orElse(Key.EMPTY);
  }

  private static Form<Fields> form(Key<Fields> settings) {
    return Forms.fields("assessment file", Forms.FORMAT.orElse("1"), settings, InputForms.KEY);
  }

  public static AssessmentFile read(Path file, List<Path> plugins) {
    Node root = new Sources().yaml(file);
    PolicyForms policy = new PolicyForms(new Plugins(plugins));
    Key<Fields> settingsKey = settings(policy);
    Fields fields = form(settingsKey).read(root.keeping(key -> !OF_REFERENCES.contains(key)));
    fields.find(Forms.FORMAT);
    Fields settings = fields.get(settingsKey);
    InputForms input = new InputForms(fields.get(InputForms.KEY));
    boolean hasAges = !settings.get(MODEL).equals(PRODUCTION);
    Limit limit = PolicyForms.limit(settings, hasAges);
    Buffer buffer = PolicyForms.buffer(settings);
    AgeData data;
    Function<AgeData, Diagnosis> model;
    if (hasAges) {
      AgeSettings form = AssessmentForms.age(settings, fields.get(InputForms.KEY));
      if (limit instanceof Limit.SprOnGrid && form.equation() != CatchEquation.POPE) {
        throw settings.origin(PolicyForms.LIMIT).problem("needs Pope's equation for openmse-grid");
      }
      data = input.withAges(form);
      model = some -> AgeFit.cold(some, form).diagnose();
    } else {
      if (limit.needsAges()) {
        throw settings
            .origin(PolicyForms.LIMIT)
            .problem("needs ages, which surplus production does not have; use msy or {f: ...}");
      }
      ProductionSettings form = AssessmentForms.production(settings);
      data = input.withoutAges(form.rate().isEmpty() || buffer instanceof Buffer.Council);
      model =
          some ->
              ProductionFit.of(
                      some.catches(),
                      some.indices(),
                      form,
                      form.rate().orElse(some.mortality()[some.mortality().length - 1]))
                  .diagnose();
    }
    AssessmentFile read =
        new AssessmentFile(
            String.valueOf(file.getFileName()),
            settings.get(MODEL),
            data,
            model,
            new HarvestPolicy(
                limit, buffer, policy.rule(settings).get(), HarvestPolicy.Status.SPAWNING_BIOMASS),
            Math.min(settings.get(PEELS), data.years() - 3),
            settings.get(ADVICE_YEARS),
            root.entries().keySet().stream().filter(OF_REFERENCES::contains).toList());
    fields.requireAllUsed();
    return read;
  }
}
