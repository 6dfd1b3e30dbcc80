package org.shoalmse.web.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Forecast;
import org.shoalmse.forecast.internal.Management;
import org.shoalmse.forecast.internal.Unreachable;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Sources;
import org.shoalmse.input.internal.forecast.Display;
import org.shoalmse.input.internal.forecast.ForecastPlan;
import org.shoalmse.input.internal.forecast.ForecastSource;
import org.shoalmse.om.internal.InputException;

/**
 * A model that the page offers, with its base run. It can be shared between threads.
 *
 * @param name what stands for it in an address: its file's name, and its stock's if there are
 *     several
 * @param file the start of a YAML file that gives this model to {@code shoal forecast}; it ends
 *     inside {@code forecast}
 */
public record ServedModel(String name, ForecastPlan plan, Forecast base, String file) {
  /** However short a model's own forecast, the page looks this far ahead. */
  private static final int LEAST_YEARS = 50;

  private static final String EXAMPLE = "snapper-model.yaml";

  public static ServedModel example() {
    Node file = new Sources().builtIn("the example", ServedModel.class, EXAMPLE);
    return of(
        "example",
        ForecastSource.of(file),
        new String(Assets.bytes(EXAMPLE), StandardCharsets.UTF_8),
        "the example",
        new HashSet<>());
  }

  /** One for each stock, unless the file names the stock to forecast. */
  public static List<ServedModel> open(Path path, Sources sources) {
    ForecastSource source = ForecastSource.open(path, sources);
    Path whole = path.toAbsolutePath().normalize();
    String name = String.valueOf(whole.getFileName()).replaceFirst("\\.ya?ml$", "");
    String file =
        "# Levers from the decision page. On another machine, point `model` at your copy.\n"
            + "format: 1\nmodel: "
            + quoted(whole.toString())
            + "\nforecast:\n";
    List<String> stocks =
        source.model().find("stocks").stream()
            .flatMap(list -> list.items().stream())
            .flatMap(stock -> stock.name().stream())
            .toList();
    if (stocks.size() < 2 || source.forecast().find("stock").isPresent()) {
      return List.of(of(name, source, file, path.toString(), sources.warnings()));
    }
    return stocks.stream()
        .map(
            stock ->
                of(
                    name + "/" + stock,
                    source.with(path.toString(), "{stock: " + quoted(stock) + "}"),
                    file + "  stock: " + quoted(stock) + "\n",
                    path.toString(),
                    sources.warnings()))
        .toList();
  }

  private static ServedModel of(
      String name, ForecastSource source, String file, String place, Set<String> warnings) {
    ForecastPlan plan = ForecastPlan.read(source);
    if (plan.managements().size() > 1 || !plan.whatIfs().isEmpty()) {
      warnings.add(
          place
              + ": the page starts from the first allocation, with no what_if; its levers take"
              + " their place.");
    }
    int own = plan.request().lastYear();
    int wanted = Math.max(own, plan.fishery().firstYear() + LEAST_YEARS - 1);
    // A target that holds for the model's own years may slip out of reach after them.
    for (int last = wanted; ; last--) {
      try {
        Forecast base =
            Forecast.solve(plan.fishery(), plan.managements().get(0), Forecast.Request.oflTo(last));
        if (last < wanted) {
          warnings.add(
              place
                  + ": the page ends in "
                  + last
                  + ", since the model's target cannot be met in the year after.");
        }
        return new ServedModel(name, plan, base, file);
      } catch (Unreachable e) {
        if (last == own) {
          throw new InputException(place + ": " + e.getMessage());
        }
      }
    }
  }

  /** In the order given. Of two with one name, the second is name-2. */
  static Map<String, ServedModel> byName(List<ServedModel> models) {
    Map<String, ServedModel> named = new LinkedHashMap<>();
    for (ServedModel model : models) {
      String name = model.name;
      for (int count = 2; named.containsKey(name); count++) {
        name = model.name + "-" + count;
      }
      named.put(name, model);
    }
    return named;
  }

  static String quoted(String text) {
    return JsonNodeFactory.instance.textNode(text).toString();
  }

  Fishery fishery() {
    return plan.fishery();
  }

  Management management() {
    return plan.managements().get(0);
  }

  Display display() {
    return plan.display();
  }

  int lastYear() {
    return base.ofl().lastYear();
  }

  String fleetName(int fleet) {
    return display().name(fishery().fleets().get(fleet).name());
  }
}
