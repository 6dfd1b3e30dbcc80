package org.shoalmse.web.internal;

/** A setting that the page cannot use, with the sentence to show beside its control. */
final class Refused extends RuntimeException {
  private final String control;

  Refused(String control, String sentence) {
    super(sentence);
    this.control = control;
  }

  String control() {
    return control;
  }
}
