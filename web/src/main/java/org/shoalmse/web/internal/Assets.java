package org.shoalmse.web.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** The page's own files, all from the jar. */
final class Assets {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

  /** The resource behind each route. Nothing else is served. */
  static final Map<String, String> BY_ROUTE =
      Map.of(
          "/", "index.html",
          "/page.css", "page.css",
          "/page.js", "page.js",
          "/controls.js", "controls.js",
          "/charts.js", "charts.js",
          "/scenarios.js", "scenarios.js",
          "/dom.js", "dom.js",
          "/uplot.js", UPLOT + "uPlot.iife.min.js",
          "/uplot.css", UPLOT + "uPlot.min.css");

  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "csv",
          "text/csv",
          "yaml",
          "application/yaml",
          "svg",
          "image/svg+xml");

  private Assets() {}

  static byte[] bytes(String resource) {
    try (InputStream stream = requireNonNull(Assets.class.getResourceAsStream(resource))) {
      return stream.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String type(String name) {
    return name.endsWith(".png")
        ? "image/png"
        : TYPES.get(name.substring(name.lastIndexOf('.') + 1)) + "; charset=utf-8";
  }
}
