package org.shoalmse.input.internal.advice;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.shoalmse.assess.Assessment;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Key;

/**
 * A built-in assessment as a file names it.
 *
 * @param dataKeys settings that describe the data, which {@code shoal assess} takes under {@code
 *     input}
 * @param reader of the mappings that hold the keys and the data keys
 */
public record AssessmentType(
    String name,
    String doc,
    List<Key<?>> keys,
    List<Key<?>> dataKeys,
    BiFunction<Fields, Fields, Supplier<Assessment>> reader) {

  /** Those that are fitted to data. Each serves both experiments and {@code shoal assess}. */
  public static final List<AssessmentType> FITTED =
      List.of(CatchAtAgeForms.TYPE, ProductionForms.TYPE);
}
