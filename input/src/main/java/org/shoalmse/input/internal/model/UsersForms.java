package org.shoalmse.input.internal.model;

import java.util.List;
import org.shoalmse.input.internal.advice.PolicyForms;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Types;
import org.shoalmse.om.internal.UsersCode;

/** The keys of a user's class in a model. */
final class UsersForms {
  private UsersForms() {}

  /** A mapping with a {@code type} from a plugin, or an object that a program supplied. */
  static <T> Form<UsersCode<T>> of(String title, Class<T> kind) {
    return new Types<UsersCode<T>>(title)
        .orOwn(
            List.of(),
            (node, type) -> {
              Sources sources = type.source().all();
              String name = type.text().orElseThrow();
              return new UsersCode<>(
                  type.origin(),
                  name,
                  sources
                      .supplied(name)
                      .map(made -> supplied(made, kind, node))
                      .orElseGet(
                          () -> PolicyForms.own(sources.plugins(), kind, node, List.of()).get()));
            });
  }

  private static <T> T supplied(Object made, Class<T> kind, Node node) {
    if (!kind.isInstance(made)) {
      throw node.problem("must be a " + kind.getSimpleName());
    }
    if (node.entries().size() > 1) {
      throw node.problem("is an object that is already made, so it takes no keys; make another");
    }
    return kind.cast(made);
  }
}
