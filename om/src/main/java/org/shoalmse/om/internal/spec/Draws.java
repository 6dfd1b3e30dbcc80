package org.shoalmse.om.internal.spec;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.shoalmse.numerics.internal.random.RandomStream;

/** The values that a description's uncertain numbers take in one simulation. For one thread. */
public final class Draws {
  private final Timeline timeline;
  private final RandomStream random;
  private final int simulation;
  private final boolean central;
  private final IdentityHashMap<Parameter, Double> parameters = new IdentityHashMap<>();
  private final IdentityHashMap<Yearly, ByYear<Double>> series = new IdentityHashMap<>();

  public Draws(Timeline timeline, long seed, int simulation) {
    this(timeline, RandomStream.of(seed, simulation), simulation, false);
  }

  private Draws(Timeline timeline, RandomStream random, int simulation, boolean central) {
    this.central = central;
    this.timeline = timeline;
    this.random = random;
    this.simulation = simulation;
  }

  /** Independent draws of the same description, as each management unit has of its errors. */
  public Draws scoped(String name) {
    return new Draws(timeline, random.named(name), simulation, central);
  }

  /** No draws at all: each uncertain number is at its median, with no noise from year to year. */
  public static Draws central(Timeline timeline) {
    return new Draws(timeline, RandomStream.of(0, 1), 1, true);
  }

  public boolean areCentral() {
    return central;
  }

  public Timeline timeline() {
    return timeline;
  }

  public RandomStream random() {
    return random;
  }

  public int simulation() {
    return simulation;
  }

  public double value(Parameter parameter) {
    return parameters.computeIfAbsent(
        parameter, key -> central ? key.median() : key.draw(random, simulation));
  }

  public ByYear<Double> series(Yearly yearly) {
    return series.computeIfAbsent(yearly, key -> key.draw(this));
  }

  /** Builds something for each year, but only anew when a value that it read has changed. */
  public <T> ByYear<T> byYear(Function<Year, T> build) {
    List<T> built = new ArrayList<>();
    Year last = new Year(this, timeline.baseline());
    built.add(build.apply(last));
    for (int year = timeline.firstYear(); year <= timeline.lastYear(); year++) {
      if (last.outdatedIn(year)) {
        last = new Year(this, year);
        built.add(build.apply(last));
      } else {
        built.add(built.get(built.size() - 1));
      }
    }
    return ByYear.tabulate(timeline, year -> built.get(year - timeline.baseline()));
  }

  /** Words that place a problem in time. */
  public String when(int year) {
    return " in "
        + Math.max(year, timeline.firstYear())
        + (central ? "" : " of simulation " + simulation);
  }
}
