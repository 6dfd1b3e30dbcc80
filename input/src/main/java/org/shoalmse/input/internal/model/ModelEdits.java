package org.shoalmse.input.internal.model;

import java.util.List;
import java.util.Optional;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Edit;
import org.shoalmse.input.internal.forms.Edits;

/** Makes a program's edits to a model, whichever file or preset each key came from. */
public final class ModelEdits {
  private static final String OBSERVATION = ObservationForms.KEY.name();

  private ModelEdits() {}

  /** A model with an experiment's changes laid over it, and then the edits. */
  public static Node apply(Node base, Node change, Edits edits) {
    Node model = ModelForms.changed(base, change);
    if (edits.all().isEmpty()) {
      return model;
    }
    for (Edit edit : edits.under(key -> !key.equals(OBSERVATION)).all()) {
      model = apply(model, edit);
    }
    // What is observed depends on whether the stocks, as edited, are imported.
    Node unobserved = model.keeping(key -> !key.equals(OBSERVATION));
    model =
        ModelForms.changed(
            base.find(OBSERVATION).map(own -> unobserved.with(OBSERVATION, own)).orElse(unobserved),
            change.keeping(OBSERVATION::equals));
    for (Edit edit : edits.under(OBSERVATION::equals).all()) {
      if (edit.path().names().equals(List.of(OBSERVATION, "preset"))) {
        throw edit.problem(
            model, "is already spelled out; set observation itself to the preset's name");
      }
      model = ModelForms.changed(apply(model, edit), model.keeping(key -> false));
    }
    return model.at("");
  }

  private static Node apply(Node model, Edit edit) {
    List<String> path = edit.path().names();
    Optional<Node> stock =
        model.find("stocks").map(Node::items).orElse(List.of()).stream()
            .filter(one -> path.size() > 2 && one.name().equals(Optional.of(path.get(1))))
            .findFirst();
    boolean mayBeImported =
        path.get(0).equals("stocks")
            ? path.size() > 2 && stock.map(one -> one.find("ss3").isPresent()).orElse(true)
            : path.size() > 1;
    return ImportedStocks.areIn(model) && mayBeImported && !edit.isIn(model)
        ? ModelForms.changed(model, edit.asOverlay(model))
        : edit.applyTo(model);
  }
}
