package org.shoalmse.plot.internal.drawing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The range of an axis in some panels, and its ticks. */
record Scale(Axis axis, double low, double high) {
  private static final double PADDING = 0.045;
  private static final double[] STEPS = {1, 2, 2.5, 5};

  record Tick(double value, String label) {}

  static Scale of(Axis axis, Stream<double[]> coordinates) {
    if (!axis.categories().isEmpty()) {
      return new Scale(axis, -0.5, axis.categories().size() - 0.5);
    }
    DoubleSummaryStatistics range =
        Stream.concat(coordinates, Stream.of(axis.included()))
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 1 : range.getMax();
    double size = Math.max(Math.abs(low), Math.abs(high));
    double padding =
        high - low > 1e-6 * size
            ? PADDING * (high - low)
            : axis.kind() == Axis.Kind.WHOLE || size == 0 ? 1 : 0.1 * size;
    return new Scale(axis, low - padding, high + padding);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double along(double value) {
    return (Math.max(low, Math.min(high, value)) - low) / (high - low);
  }

  /** The most round ticks that fit in a length, given the room that each label needs. */
  List<Tick> ticks(double length, ToDoubleFunction<String> room) {
    if (!axis.categories().isEmpty()) {
      return IntStream.range(0, axis.categories().size())
          .mapToObj(i -> new Tick(i, axis.categories().get(i)))
          .toList();
    }
    if (axis.kind() == Axis.Kind.HIDDEN) {
      return List.of();
    }
    for (int power = (int) Math.floor(Math.log10(high - low)) - 1; true; power++) {
      for (double multiple : STEPS) {
        BigDecimal step =
            BigDecimal.valueOf(multiple).scaleByPowerOfTen(power).stripTrailingZeros();
        if (axis.kind() == Axis.Kind.WHOLE && step.scale() > 0) {
          continue;
        }
        List<Tick> ticks = every(step);
        double widest = ticks.stream().map(Tick::label).mapToDouble(room).max().orElse(0);
        if (ticks.size() <= 1
            || (ticks.size() <= 7 && step.doubleValue() / (high - low) * length >= widest)) {
          return ticks;
        }
      }
    }
  }

  private List<Tick> every(BigDecimal step) {
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step.doubleValue());
        (double) i * step.doubleValue() <= high;
        i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      ticks.add(new Tick(value.doubleValue(), label(value)));
    }
    return ticks;
  }

  private String label(BigDecimal value) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    int thousands = size >= 2e9 ? 3 : size >= 2e6 ? 2 : size >= 2e4 ? 1 : 0;
    String text =
        thousands == 0
            ? value.toPlainString()
            : value.signum() == 0
                ? "0"
                : value.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
                    + List.of("", "k", "M", "bn").get(thousands);
    return text.replace('-', '−');
  }
}
