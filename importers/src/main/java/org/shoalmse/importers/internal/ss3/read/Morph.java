package org.shoalmse.importers.internal.ss3.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.shoalmse.importers.internal.ss3.text.Line;
import org.shoalmse.importers.internal.ss3.text.Table;

/**
 * One kind of fish that Stock Synthesis follows: a sex, growth pattern, settlement and platoon.
 *
 * @param settlement the settlement's number; in 3.24, the season of birth
 */
public record Morph(int number, int pattern, int sex, int settlement, int platoon) {
  static Morph of(Table table, Line row) {
    return new Morph(
        table.column("Morph").integer(row, 1, 1000),
        table.column("Bio_Pattern").integer(row, 1, 1000),
        table.column("Sex|Gender").integer(row, 1, 2),
        table.column("Settlement|BirthSeas|BirthSeason").integer(row, 1, 1000),
        table.column("Platoon|SubMorph").integer(row, 1, 1000));
  }

  /** Whether it differs from another in sex at most. */
  public boolean isLike(Morph other) {
    return pattern == other.pattern && settlement == other.settlement && platoon == other.platoon;
  }

  /** A name that tells it from the others. */
  public String name(List<Morph> all) {
    Predicate<ToIntFunction<Morph>> differ =
        trait -> all.stream().mapToInt(trait).distinct().count() > 1;
    return (differ.test(Morph::sex) ? sex == 1 ? "Female" : "Male" : "All")
        + (differ.test(Morph::pattern) ? " pattern " + pattern : "")
        + (differ.test(Morph::settlement) ? " settlement " + settlement : "")
        + (differ.test(Morph::platoon) ? " platoon " + platoon : "");
  }
}
