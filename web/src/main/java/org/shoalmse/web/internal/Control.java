package org.shoalmse.web.internal;

import java.util.Map;

/** One input of the page. Its value travels as text under its id. */
sealed interface Control {
  String id();

  /** The heading that it stands under. */
  String group();

  String label();

  /** Its value when it has not been moved. */
  String usual();

  /** One of its values as people read it. */
  String shown(String value);

  /**
   * A number with a slider.
   *
   * @param pool the sliders of one pool sum to 100; empty for none
   */
  record Slider(
      String id,
      String group,
      String label,
      String usual,
      String unit,
      double least,
      double most,
      double step,
      String pool)
      implements Control {
    @Override
    public String shown(String value) {
      return (value + (unit.equals("%") ? "" : " ") + unit).strip();
    }
  }

  /** Options by value, with their labels. */
  record Choice(String id, String group, String label, String usual, Map<String, String> options)
      implements Control {
    @Override
    public String shown(String value) {
      return options.getOrDefault(value, value);
    }
  }
}
