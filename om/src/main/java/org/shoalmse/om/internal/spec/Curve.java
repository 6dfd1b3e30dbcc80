package org.shoalmse.om.internal.spec;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.curves.AgeLengthCurve;
import org.shoalmse.om.internal.curves.Dome;
import org.shoalmse.om.internal.curves.Interpolation;
import org.shoalmse.om.internal.curves.Logistic;
import org.shoalmse.om.internal.curves.PowerLaw;
import org.shoalmse.om.internal.curves.VonBertalanffy;

/** A quantity that depends on age or length: selectivity, retention, M, maturity and their like. */
public sealed interface Curve {

  /** The curve in one year, for fish that grow so and have this plus group. */
  AgeLengthCurve in(Year year, VonBertalanffy growth, int maxAge);

  /** The length about which it rises, if it is stated by one. */
  default Optional<Yearly> startLength() {
    return this instanceof Scaled scaled
        ? scaled.shape.startLength()
        : this instanceof Rising rising && rising.axis == Axis.LENGTH
            ? Optional.of(rising.at50)
            : this instanceof Domed domed && domed.axis == Axis.LENGTH
                ? Optional.of(domed.full)
                : Optional.empty();
  }

  default boolean usesLength() {
    return this instanceof Scaled scaled
        ? scaled.shape.usesLength()
        : startLength().isPresent()
            || this instanceof LengthTable
            || this instanceof Power
            || this instanceof Lorenzen;
  }

  enum Axis {
    AGE,
    LENGTH;

    AgeLengthCurve along(DoubleUnaryOperator curve) {
      return this == AGE
          ? (age, length) -> curve.applyAsDouble(age)
          : (age, length) -> curve.applyAsDouble(length);
    }
  }

  record Flat(Yearly level) implements Curve {
    @Override
    public AgeLengthCurve in(Year year, VonBertalanffy growth, int maxAge) {
      double value = year.value(level);
      return (age, length) -> value;
    }
  }

  record Scaled(Curve shape, Yearly scale) implements Curve {
    @Override
    public AgeLengthCurve in(Year year, VonBertalanffy growth, int maxAge) {
      AgeLengthCurve curve = shape.in(year, growth, maxAge);
      double factor = year.value(scale);
      return (age, length) -> factor * curve.at(age, length);
    }
  }

  record Rising(Axis axis, Yearly at50, Yearly at95) implements Curve {
    @Override
    public AgeLengthCurve in(Year year, VonBertalanffy growth, int maxAge) {
      return axis.along(logistic(year)::at);
    }

    public Logistic logistic(Year year) {
      requireAbove(year, at95, at50);
      return new Logistic(year.value(at50), year.value(at95));
    }
  }

  /** A {@link Dome} that ends at Linf or at the plus group. */
  record Domed(Axis axis, Yearly at5, Yearly full, Yearly atEnd) implements Curve {
    @Override
    public AgeLengthCurve in(Year year, VonBertalanffy growth, int maxAge) {
      requireAbove(year, full, at5);
      double end = axis == Axis.AGE ? maxAge : growth.linf();
      if (year.value(atEnd) < 1 && year.value(full) >= end) {
        throw year.problem(
            full.origin(),
            "is " + Numbers.show(year.value(full)),
            "a dome must peak below "
                + (axis == Axis.AGE ? "max_age, " : "linf, ")
                + Numbers.show(end));
      }
      return axis.along(new Dome(year.value(at5), year.value(full), end, year.value(atEnd))::at);
    }
  }

  /** Values from age 0, each table holding from its year on. The last age stands for older ones. */
  record AgeTable(Origin origin, NavigableMap<Integer, double[]> tables) implements Curve {
    @Override
    public AgeLengthCurve in(Year year, VonBertalanffy growth, int maxAge) {
      double[] values =
          year.current(tables)
              .orElseThrow(
                  () -> year.problem(origin, "has no values", "start the table in the first year"));
      return (age, length) -> values[Math.min(age, values.length - 1)];
    }
  }

  record LengthTable(Interpolation points) implements Curve {
    @Override
    public AgeLengthCurve in(Year year, VonBertalanffy growth, int maxAge) {
      return Axis.LENGTH.along(points::at);
    }
  }

  /** Lorenzen's M, inverse to length: {@code M(a) = M·L(reference age + ½)/L(a + ½)}. */
  record Lorenzen(Yearly atReference, int referenceAge) implements Curve {
    @Override
    public AgeLengthCurve in(Year year, VonBertalanffy growth, int maxAge) {
      if (growth.length(0.5) <= 0) {
        throw year.problem(
            atReference.origin(),
            "meets fish of no length at age 0.5",
            "Lorenzen's M needs t0 below 0.5");
      }
      double product = year.value(atReference) * growth.length(referenceAge + 0.5);
      return (age, length) -> product / growth.length(age + 0.5);
    }
  }

  record Power(Yearly a, Yearly b) implements Curve {
    @Override
    public AgeLengthCurve in(Year year, VonBertalanffy growth, int maxAge) {
      return Axis.LENGTH.along(law(year)::at);
    }

    public PowerLaw law(Year year) {
      return new PowerLaw(year.value(a), year.value(b));
    }
  }

  private static void requireAbove(Year year, Yearly upper, Yearly lower) {
    if (year.value(upper) <= year.value(lower)) {
      String key = lower.origin().key();
      throw year.problem(
          upper.origin(),
          "is " + Numbers.show(year.value(upper)),
          "it must be above "
              + key.substring(key.lastIndexOf('.') + 1)
              + ", "
              + Numbers.show(year.value(lower)));
    }
  }
}
