package org.shoalmse.om.internal.spec;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A gear's selectivity, retention and discard mortality. A curve that is given replaces that of the
 * tables.
 */
public record GearSpec(
    @Nullable GearTables tables,
    @Nullable Curve selectivity,
    @Nullable Curve retention,
    @Nullable Curve discardMortality,
    @Nullable Yearly minimumSize,
    @Nullable Yearly maximumSize) {
  public Stream<Curve> curves() {
    return Stream.of(selectivity, retention, discardMortality).filter(Objects::nonNull);
  }
}
