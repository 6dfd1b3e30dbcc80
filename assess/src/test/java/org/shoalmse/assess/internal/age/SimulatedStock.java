package org.shoalmse.assess.internal.age;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.curves.Logistic;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.CatchEquation;
import org.shoalmse.om.internal.dynamics.Fishing;
import org.shoalmse.om.internal.dynamics.PerRecruit;
import org.shoalmse.om.internal.dynamics.Population;
import org.shoalmse.om.internal.dynamics.Schedule;
import org.shoalmse.om.internal.dynamics.StockRecruit;
import org.shoalmse.om.internal.dynamics.TimeOfYear;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.dynamics.YearStep;

/** A random stock from anchovy to rockfish, lightly fished to collapsed, and good data from it. */
record SimulatedStock(AgeData data, AgeSettings settings, double peakF, double depletion) {
  private static final int FISH = 200;
  private static final double INDEX_SD = 0.1;

  static SimulatedStock of(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double m = 0.05 * Math.pow(24, random.nextDouble());
    int ages = 1 + (int) Math.max(4, Math.min(50, 3.5 / m));
    int years = random.nextInt(25, 60);
    double k = m * random.nextDouble(0.6, 1.5);
    double[] weight = Numbers.tabulate(ages, age -> Math.pow(1 - Math.exp(-k * (age + 0.5)), 3));
    double a50 = Math.max(1, ages * random.nextDouble(0.1, 0.35));
    double selected = Math.max(0.8, a50 * random.nextDouble(0.6, 1.1));
    double time = random.nextInt(3) == 0 ? random.nextDouble(0.9) : 0;
    Logistic mature = new Logistic(a50, 1.4 * a50);
    Logistic caught = new Logistic(selected, 1.4 * selected + 0.3);
    double[] maturity = Numbers.tabulate(ages, age -> age == 0 ? 0 : mature.at(age));
    Spawning spawning =
        new Spawning(
            maturity, Numbers.tabulate(ages, age -> weight[age] * maturity[age]), time, time);
    AgeSettings settings = settings(random);
    double[] mortality = Numbers.filled(ages, m);
    Schedule schedule =
        AgeEstimate.schedule(
            settings.equation(), mortality, weight, spawning, Numbers.tabulate(ages, caught::at));
    YearOutcome unfished = PerRecruit.unfished(schedule);
    double steepness = random.nextDouble(0.5, 0.95);
    double sigma = random.nextDouble(0.2, 0.9);
    StockRecruit curve = settings.recruitment().curve(1, unfished.spawningBiomass(), steepness);
    DoubleSupplier deviation = () -> Math.exp(sigma * (random.nextGaussian() - sigma / 2));
    double peak = 0.5 * m * Math.pow(Math.min(30, 4 / m), random.nextDouble());
    int peakYear = random.nextInt(8, years - 5);
    double last = peak * random.nextDouble(0.1, 1);
    double timing = random.nextBoolean() ? 0 : random.nextDouble(0.9);
    int firstSample = random.nextInt(years / 2);
    double[] catches = new double[years];
    double[] index = new double[years];
    double[][] counts = new double[years][ages];
    Population population = unfished.start().scaled(ages, age -> deviation.getAsDouble());
    double depletion = 1;
    for (int year = 0; year < years; year++) {
      double f =
          year <= peakYear
              ? peak * (year + 1) / (peakYear + 1)
              : peak + (last - peak) * (year - peakYear) / (years - peakYear);
      double multiplier = deviation.getAsDouble();
      YearOutcome outcome =
          YearStep.run(
              schedule,
              population,
              Fishing.at(settings.equation() == CatchEquation.POPE ? -Math.expm1(-f) : f),
              sb -> multiplier * curve.recruits(sb));
      catches[year] = outcome.caught(Basis.DEAD, Units.WEIGHT);
      index[year] =
          Numbers.dot(outcome.numbers(new TimeOfYear(0, timing), 0), weight)
              * Math.exp(INDEX_SD * random.nextGaussian());
      double[] met = outcome.encountered(0, 0);
      double[] shares = Numbers.shares(Numbers.tabulate(ages, age -> met[age] * caught.at(age)));
      for (int fish = 0; year >= firstSample && fish < FISH; fish++) {
        counts[year][draw(shares, random.nextDouble())]++;
      }
      depletion = outcome.spawningBiomass() / unfished.spawningBiomass();
      population = outcome.next();
    }
    List<AgeData.Index> indices =
        List.of(
            new AgeData.Index("survey", index, Numbers.filled(years, INDEX_SD), timing, weight));
    return new SimulatedStock(
        new AgeData(
            1, catches, indices, counts, null, mortality, weight, spawning, steepness, sigma),
        settings,
        peak,
        depletion);
  }

  private static AgeSettings settings(SplittableRandom random) {
    return new AgeSettings(
        CatchEquation.values()[random.nextInt(2)],
        random.nextInt(8) == 0 ? SelectivityForm.DOME : SelectivityForm.LOGISTIC,
        random.nextInt(4) == 0 ? StockRecruit.Form.RICKER : StockRecruit.Form.BEVERTON_HOLT,
        random.nextInt(6) == 0 ? 0.15 : 0,
        random.nextInt(6) == 0 ? 0.3 : 0,
        random.nextInt(6) == 0 ? OptionalDouble.empty() : OptionalDouble.of(0),
        0.01,
        AgeSettings.SampleKinds.AGES,
        50,
        AgeSettings.USUAL_PEAK);
  }

  private static int draw(double[] shares, double uniform) {
    int age = 0;
    for (double below = shares[0];
        below < uniform && age < shares.length - 1;
        below += shares[age]) {
      age++;
    }
    return age;
  }
}
