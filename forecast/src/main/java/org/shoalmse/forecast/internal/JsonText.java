package org.shoalmse.forecast.internal;

import com.fasterxml.jackson.databind.JsonNode;

/** The forecast's name for {@link org.shoalmse.metrics.internal.tables.JsonText}. */
public final class JsonText {
  private JsonText() {}

  public static String line(JsonNode tree) {
    return org.shoalmse.metrics.internal.tables.JsonText.line(tree);
  }

  static String indented(JsonNode tree) {
    return org.shoalmse.metrics.internal.tables.JsonText.indented(tree);
  }
}
