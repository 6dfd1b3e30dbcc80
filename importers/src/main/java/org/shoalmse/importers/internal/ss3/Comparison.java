package org.shoalmse.importers.internal.ss3;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.shoalmse.numerics.internal.Numbers;

/**
 * One value of Stock Synthesis beside Shoal's.
 *
 * @param year empty for an equilibrium
 */
public record Comparison(String quantity, OptionalInt year, double ss3, double shoal, Part part) {
  /** What is compared, and how near it should be. */
  public enum Part {
    HISTORY(1e-3),
    FORECAST(5e-3),
    BENCHMARKS(5e-3),
    CATCH_LIMITS(5e-3);

    private final double tolerance;

    Part(double tolerance) {
      this.tolerance = tolerance;
    }

    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public double tolerance() {
      return tolerance;
    }
  }

  public double relativeDifference() {
    return shoal == ss3 ? 0 : (shoal - ss3) / ss3;
  }

  /** The size of the difference; infinite where Shoal has no value. */
  public double miss() {
    return Double.isNaN(relativeDifference())
        ? Double.POSITIVE_INFINITY
        : Math.abs(relativeDifference());
  }

  public static Optional<Comparison> worst(List<Comparison> all, Part part) {
    return all.stream()
        .filter(one -> one.part == part)
        .max(Comparator.comparingDouble(Comparison::miss));
  }

  /** A warning for each part that is further off than it should be. */
  public static List<String> warnings(List<Comparison> all) {
    return Arrays.stream(Part.values())
        .flatMap(part -> worst(all, part).stream())
        .filter(worst -> worst.miss() > worst.part.tolerance())
        .map(
            worst ->
                "Shoal does not match the run's "
                    + worst.part.words()
                    + " to "
                    + Numbers.show(100 * worst.part.tolerance())
                    + "%: it differs by "
                    + worst.describe()
                    + ".")
        .toList();
  }

  public String describe() {
    return String.format(Locale.ROOT, "%.4f%%", 100 * miss())
        + " in "
        + quantity
        + (year.isPresent() ? " of " + year.getAsInt() : "")
        + " (Stock Synthesis "
        + Numbers.show(ss3)
        + ", Shoal "
        + Numbers.show(shoal)
        + ")";
  }
}
