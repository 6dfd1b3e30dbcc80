package org.shoalmse.om.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.Growth;
import org.shoalmse.om.internal.curves.AgeLengthCurve;
import org.shoalmse.om.internal.curves.Logistic;
import org.shoalmse.om.internal.curves.VonBertalanffy;
import org.shoalmse.om.internal.dynamics.Biology;
import org.shoalmse.om.internal.dynamics.Structure;
import org.shoalmse.om.internal.spec.Curve;
import org.shoalmse.om.internal.spec.GroupSpec;
import org.shoalmse.om.internal.spec.RecruitmentSpec;
import org.shoalmse.om.internal.spec.StockSpec;
import org.shoalmse.om.internal.spec.Year;

/** Turns a stock's curves into one year's {@link Biology}. */
record BiologyBuilder(StockSpec stock, Structure structure, Sizes sizes, Year year) {
  /** Shares that a user meant to sum to 1 may pass it by rounding. */
  private static final double WHOLE = 1 + 1e-9;

  Biology biology() {
    double[][] mortality = new double[structure.seasons()][structure.cells()];
    double[] spawningOutput = new double[structure.cells()];
    for (int group = 0; group < structure.groups(); group++) {
      double[] m = mortality(group);
      for (int season = 0; season < mortality.length; season++) {
        System.arraycopy(
            Numbers.scaled(m, structure.seasonLengths()[season]),
            0,
            mortality[season],
            structure.cell(group, 0),
            m.length);
      }
      if (stock.groups().get(group).spawns()) {
        System.arraycopy(
            spawningOutput(group), 0, spawningOutput, structure.cell(group, 0), m.length);
      }
    }
    return new Biology(
        mortality,
        sizes.weight(),
        IntStream.range(0, structure.groups())
            .mapToObj(this::maturity)
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        spawningOutput,
        recruitShares(),
        moves(),
        sexChanges());
  }

  /** The groups' traits, weighted by their shares of the recruits. */
  Traits traits() {
    List<Traits> groups = new ArrayList<>();
    for (int group = 0; group < structure.groups(); group++) {
      GroupSpec spec = stock.groups().get(group);
      VonBertalanffy growth = sizes.growth().get(group);
      groups.add(
          new Traits(
              spec.growth() == null
                  ? null
                  : new Growth(
                      growth.linf(), growth.k(), growth.t0(), year.value(spec.growth().cv())),
              spec.weight() instanceof Curve.Power power
                  ? new Traits.WeightAtLength(power.law(year))
                  : new Traits.StatedWeight(atAge(spec.weight(), group, 0)),
              mortality(group),
              maturity(group),
              maturityAtLength(spec),
              year.value(stock.recruitment().steepness()),
              year.value(stock.recruitment().sigma())));
    }
    return Traits.mean(groups, groupShares());
  }

  private double[] mortality(int group) {
    return atAge(stock.groups().get(group).naturalMortality(), group, 0);
  }

  private double[] spawningOutput(int group) {
    GroupSpec spec = stock.groups().get(group);
    double[] maturity = maturity(group);
    double[] output =
        atAge(
            spec.fecundity() == null ? spec.weight() : spec.fecundity(),
            group,
            stock.recruitment().spawningTime());
    return Numbers.tabulate(output.length, age -> maturity[age] * output[age]);
  }

  /** Maturity at length becomes logistic in age, through the ages that reach L50 and L95. */
  private double[] maturity(int group) {
    GroupSpec spec = stock.groups().get(group);
    VonBertalanffy growth = sizes.growth().get(group);
    Logistic atLength = maturityAtLength(spec);
    if (atLength != null && atLength.x95() >= growth.linf()) {
      throw year.problem(
          ((Curve.Rising) spec.maturity()).at95().origin(),
          "is " + Numbers.show(atLength.x95()),
          "it must be below linf, " + Numbers.show(growth.linf()) + ", and in the same unit");
    }
    double[] maturity =
        atLength == null
            ? atAge(spec.maturity(), group, 0)
            : Numbers.tabulate(
                structure.ages(),
                new Logistic(growth.age(atLength.x50()), growth.age(atLength.x95()))::at);
    maturity[0] = 0;
    return maturity;
  }

  private @Nullable Logistic maturityAtLength(GroupSpec group) {
    return group.maturity() instanceof Curve.Rising rising && rising.axis() == Curve.Axis.LENGTH
        ? rising.logistic(year)
        : null;
  }

  private double[] atAge(Curve curve, int group, double time) {
    VonBertalanffy growth = sizes.growth().get(group);
    AgeLengthCurve values = curve.in(year, growth, stock.maxAge());
    return Numbers.tabulate(structure.ages(), age -> values.at(age, growth.length(age + time)));
  }

  private double[] groupShares() {
    return Shares.of(
        year,
        stock.origin(),
        "its groups",
        stock.groups().stream().mapToDouble(group -> year.value(group.share())).toArray());
  }

  private double[][] recruitShares() {
    RecruitmentSpec recruitment = stock.recruitment();
    double[] byArea =
        recruitment.areaShares().isEmpty()
            ? Numbers.shares(structure.areaSizes())
            : Shares.of(
                year,
                recruitment.origin(),
                "the areas",
                recruitment.areaShares(),
                structure.areas());
    double[] byGroup = groupShares();
    return Arrays.stream(byArea)
        .mapToObj(share -> Numbers.scaled(byGroup, share))
        .toArray(double[][]::new);
  }

  private List<Biology.Move> moves() {
    List<Biology.Move> moves = new ArrayList<>();
    Map<List<Integer>, double[]> leaving = new HashMap<>();
    for (StockSpec.Movement movement : stock.movement()) {
      StockSpec.Transfer transfer = movement.transfer();
      double[] share = sizes.atMeanLength(transfer.share(), year, movement.season());
      addLeavers(
          leaving.computeIfAbsent(
              List.of(movement.season(), transfer.from()), key -> new double[share.length]),
          share,
          transfer);
      moves.add(new Biology.Move(movement.season(), transfer.from(), transfer.to(), share));
    }
    return moves;
  }

  private List<Biology.SexChange> sexChanges() {
    List<Biology.SexChange> changes = new ArrayList<>();
    double[][] leaving = new double[structure.groups()][structure.ages()];
    for (StockSpec.Transfer transfer : stock.sexChanges()) {
      double[] share = atAge(transfer.share(), transfer.from(), 0);
      addLeavers(leaving[transfer.from()], share, transfer);
      changes.add(new Biology.SexChange(transfer.from(), transfer.to(), share));
    }
    return changes;
  }

  private void addLeavers(double[] leaving, double[] share, StockSpec.Transfer transfer) {
    Numbers.addScaled(leaving, 1, share);
    if (Numbers.max(leaving) > WHOLE) {
      throw year.problem(
          transfer.origin(),
          "brings the share of fish that leave to " + Numbers.show(Numbers.max(leaving)),
          "the shares from one place must sum to at most 1");
    }
  }
}
