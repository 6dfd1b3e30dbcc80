package org.shoalmse.web.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import org.shoalmse.input.internal.forecast.Display;
import org.shoalmse.plot.internal.tables.Decimals;

/** Numbers and the forecast's sentences, as the page puts them. */
final class Wording {
  /** Where the forecast states an SPR or a depletion, which the page's levers hold in percent. */
  private static final Pattern SHARE =
      Pattern.compile("\\b(SPR of|SPR is|depletion of|it reaches|leaves) (\\d+(\\.\\d+)?)\\b");

  private Wording() {}

  /** To four significant digits, or to the unit if that is finer. */
  static String amount(double value) {
    return amount(value, 4);
  }

  static String amount(double value, int digits) {
    // Below this is the solver's noise around nothing.
    return Math.abs(value) < 1e-9
        ? "0"
        : Math.abs(value) < 1
            ? new BigDecimal(value).round(new MathContext(digits)).toPlainString()
            : Decimals.brief(value, digits);
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, share < 0.1 ? "%.1f%%" : "%.0f%%", 100 * share);
  }

  /** With the target in percent, and the display name of a fleet or sector that it starts with. */
  static String sentence(String forecasts, Display display) {
    String text =
        SHARE
            .matcher(forecasts)
            .replaceAll(
                found ->
                    found.group(1)
                        + " "
                        + new BigDecimal(found.group(2))
                            .movePointRight(2)
                            .stripTrailingZeros()
                            .toPlainString()
                        + "%")
            .replace("a depletion of", "a spawning stock of")
            .replace(" at equilibrium", " in the long run");
    return display.names().keySet().stream()
        .filter(own -> text.startsWith(own + " has no ") || text.startsWith(own + " cannot take "))
        .max(Comparator.comparingInt(String::length))
        .map(own -> display.name(own) + text.substring(own.length()))
        .orElse(text);
  }
}
