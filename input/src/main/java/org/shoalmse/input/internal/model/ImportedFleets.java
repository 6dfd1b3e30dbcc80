package org.shoalmse.input.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.input.internal.forms.Overlay;

/**
 * Matches the fleets of imported models with each other and with those that a user lists, by name.
 *
 * @param written the stocks that are not imported
 */
record ImportedFleets(
    Node model, Map<String, Node> imports, List<String> written, boolean spatial) {
  private static final String FLEETS = "fleets";
  private static final String STOCKS = "stocks";
  private static final String EVERY = "*";

  /** The user's fleets as a mapping by name, with changes that may name an imported one. */
  static Node changed(Optional<Node> fleets, Node change) {
    return fleets.map(own -> Overlay.of(byName(own), change)).orElse(change);
  }

  private static Node byName(Node fleets) {
    Map<String, Node> named = new LinkedHashMap<>(fleets.entries());
    for (Node fleet : fleets.items()) {
      if (named.put(fleet.name().orElseThrow(() -> fleet.problem("needs the key name")), fleet)
          != null) {
        throw fleet.problem("repeats a name; give each its own");
      }
    }
    return fleets.holding(new Node.Mapping(named));
  }

  Node all() {
    Map<String, Map<String, Node>> imported = new LinkedHashMap<>();
    imports.forEach(
        (stock, file) ->
            file.find(FLEETS)
                .orElseThrow()
                .items()
                .forEach(
                    fleet ->
                        imported
                            .computeIfAbsent(
                                fleet.name().orElseThrow(), key -> new LinkedHashMap<>())
                            .put(stock, fleet)));
    Map<String, Node> own =
        model.find(FLEETS).map(ImportedFleets::byName).map(Node::entries).orElse(Map.of());
    own.forEach(
        (name, fleet) -> {
          if (!name.equals(EVERY)
              && !imported.containsKey(name)
              && fleet.find("history").isEmpty()
              && fleet.find(STOCKS).isEmpty()) {
            throw fleet.problem(
                "is not an imported fleet, and has no history of its own; "
                    + Spelling.hint(name, imported.keySet()));
          }
        });
    List<Node> fleets = new ArrayList<>();
    for (String name :
        Stream.concat(imported.keySet().stream(), own.keySet().stream())
            .distinct()
            .filter(one -> !one.equals(EVERY))
            .toList()) {
      Node stated =
          Stream.of(EVERY, name)
              .map(own::get)
              .filter(Objects::nonNull)
              .reduce((general, one) -> Overlay.of(general, one))
              .orElse(model.keeping(key -> false));
      fleets.add(fleet(name, imported.getOrDefault(name, Map.of()), stated));
    }
    return model.find(FLEETS).orElse(model).holding(new Node.Sequence(fleets));
  }

  /**
   * Keys that a user gives the whole fleet go to the written stocks, or to all if there are none.
   */
  private Node fleet(String name, Map<String, Node> imported, Node stated) {
    Predicate<String> onStock =
        key -> ExploitationForms.KEYS.stream().anyMatch(one -> one.name().equals(key));
    Node general = stated.keeping(onStock);
    Map<String, Node> byStock =
        new LinkedHashMap<>(stated.find(STOCKS).map(Node::entries).orElse(Map.of()));
    boolean fishesWritten = general.find("history").isPresent() && !written.isEmpty();
    for (String stock : Stream.concat(imports.keySet().stream(), written.stream()).toList()) {
      Node from = imported.get(stock);
      Optional<Node> own = Optional.ofNullable(byStock.get(stock));
      Node base;
      if (from != null) {
        Node placed =
            spatial && from.find("areas").isEmpty() ? from.with("areas", firstArea(from)) : from;
        base =
            fishesWritten ? placed.keeping(onStock) : Overlay.of(placed.keeping(onStock), general);
      } else if (own.isPresent()
          || (general.find("history").isPresent()
              && (written.contains(stock) || written.isEmpty()))) {
        base = general;
      } else {
        base = absent(stated);
      }
      byStock.put(stock, own.map(change -> Overlay.of(base, change)).orElse(base));
    }
    if (fishesWritten
        && written.size() > 1
        && general.find("history").flatMap(history -> history.find("catch")).isPresent()) {
      throw general.problem(
          "would take the same catch from several stocks; give each its own history under"
              + " `stocks`");
    }
    if (stated.find("bycatch").isEmpty()
        && imported.values().stream().map(one -> one.find("bycatch").isPresent()).distinct().count()
            > 1) {
      throw model.problem(
          "imports the fleet "
              + name
              + " as bycatch from one stock and as directed from another; list it under fleets,"
              + " with bycatch: true or false");
    }
    Node fleet =
        imported.values().stream()
            .findFirst()
            .map(
                first ->
                    Overlay.of(first.keeping(onStock.negate()), stated.keeping(onStock.negate())))
            .orElse(stated.keeping(onStock.negate()));
    return fleet
        .with("name", fleet.holding(new Node.Scalar(name)))
        .with(STOCKS, fleet.holding(new Node.Mapping(byStock)));
  }

  /** A fleet that does not meet a stock. */
  private static Node absent(Node place) {
    Node zero = place.holding(new Node.Scalar("0"));
    return place.holding(
        new Node.Mapping(
            Map.of(
                "selectivity",
                zero,
                "catchability",
                zero,
                "history",
                place.holding(new Node.Mapping(Map.of("f", zero))))));
  }

  /** Where a stock of one area lives in a model of several. */
  static Node firstArea(Node place) {
    return place.holding(new Node.Sequence(List.of(place.holding(new Node.Scalar("Area 1")))));
  }
}
