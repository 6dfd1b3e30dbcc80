package org.shoalmse.input.internal.forms;

import org.jspecify.annotations.Nullable;

/**
 * One key of a mapping.
 *
 * @param fallback the scalar, or {@link #EMPTY}, that stands in when the key is absent
 */
public record Key<T>(
    String name,
    Form<T> form,
    String unit,
    String doc,
    boolean isRequired,
    @Nullable String fallback) {
  /** The fallback of a mapping whose own keys all have one. */
  public static final String EMPTY = "{}";

  public static <T> Key<T> of(String name, Form<T> form, String doc) {
    return new Key<>(name, form, "", doc, false, null);
  }

  public Key<T> in(String unitName) {
    return new Key<>(name, form, unitName, doc, isRequired, fallback);
  }

  public Key<T> required() {
    return new Key<>(name, form, unit, doc, true, null);
  }

  public Key<T> optional() {
    return new Key<>(name, form, unit, doc, false, null);
  }

  public Key<T> orElse(String value) {
    return new Key<>(name, form, unit, doc, false, value);
  }
}
