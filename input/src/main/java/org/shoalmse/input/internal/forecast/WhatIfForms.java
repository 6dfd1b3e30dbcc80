package org.shoalmse.input.internal.forecast;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.GearChange;
import org.shoalmse.forecast.internal.Management;
import org.shoalmse.forecast.internal.OflTarget;
import org.shoalmse.forecast.internal.SectorAllocation;
import org.shoalmse.forecast.internal.WhatIf;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.model.AllocationForms;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.spec.AllocationSpec;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.StockSpec;
import org.shoalmse.om.internal.spec.Yearly;

/** The keys of the decision page's levers. */
public final class WhatIfForms {
  private static final Key<Integer> FROM =
      Key.of("from", Forms.YEAR, "The first year of the changes.").required();
  private static final Key<Integer> TO =
      Key.of("to", Forms.YEAR, "A year that all the runs are lengthened to reach.");
  private static final Key<Counted> QUOTA =
      Key.of("quota", OflTargetForms.COUNTED, "What shares and a constant catch count.");
  private static final Key<Optional<Map<Node, List<Node>>>> SECTORS =
      Key.of(
          "sectors",
          Forms.<Optional<Map<Node, List<Node>>>>oneOf(
              List.of(
                  Forms.words("fleets").map(word -> Optional.empty()),
                  AllocationForms.SECTORS.form().map(Optional::of))),
          "Groups of fleets in place of the model's, or `fleets` for a share to each.");
  private static final Key<Map<Node, Yearly>> SHARES =
      Key.of("shares", AllocationForms.BY_HOLDER, "New shares, scaled to sum to 1.");

  private static final Key<Double> INFLECTION =
      Key.of(
              "inflection",
              Forms.number(Bounds.NOT_NEGATIVE),
              "The size limit: where retention is half its asymptote.")
          .in("length");
  private static final Key<Double> SLOPE =
      Key.of(
              "slope",
              Forms.number(Bounds.ANY),
              "The logistic's scale, as in Stock Synthesis: 0 is a knife edge, and below 0 the"
                  + " small fish are kept.")
          .in("length");
  private static final Key<Double> ASYMPTOTE =
      Key.of("asymptote", Forms.number(Bounds.FRACTION), "The share of legal fish that is kept.");
  private static final Key<Double> MORTALITY =
      Key.of(
          "discard_mortality",
          Forms.number(Bounds.FRACTION),
          "The share of large discards that die.");
  private static final Key<Map<Node, Fields>> FLEETS =
      Key.of(
          "fleets",
          Forms.mapOf(
              "fleet", Forms.fields("change of gear", INFLECTION, SLOPE, ASYMPTOTE, MORTALITY)),
          "Changes to retention and discard mortality.");

  private static final Key<Double> FRACTION =
      Key.of(
              "fraction",
              Forms.number(Bounds.atLeast(0).atMost(10)),
              "Of the optimal F; 0 closes the directed fishery.")
          .required();
  private static final Key<Double> CATCH =
      Key.of(
              "catch",
              Forms.number(Bounds.NOT_NEGATIVE),
              "The directed fleets' catch in every year.")
          .required();
  private static final Key<WhatIf.Applied> APPLIED =
      Key.of(
          "applied",
          Forms.<WhatIf.Applied>oneOf(
              List.of(
                  Forms.section(
                      "applied F",
                      fields -> new WhatIf.Applied.Fraction(fields.get(FRACTION)),
                      FRACTION),
                  Forms.section(
                      "applied catch",
                      fields -> new WhatIf.Applied.Catch(fields.get(CATCH)),
                      CATCH))),
          "The fishing of the run `applied`; by default the optimum.");

  private static final List<Key<?>> ALLOCATING =
      List.of(
          SECTORS, SHARES, SectorAllocationForms.SHARES_OF, SectorAllocationForms.SEASON_SHARES);
  private static final List<Key<?>> CHANGES =
      Stream.concat(
              Stream.of(
                  OflTargetForms.TARGET,
                  OflTargetForms.WINDOW,
                  OflTargetForms.YIELD,
                  QUOTA,
                  FLEETS),
              ALLOCATING.stream())
          .toList();

  static final Key<Fields> KEY =
      Key.of(
          "what_if",
          Forms.fields(
              "what if", Stream.concat(Stream.of(FROM, TO), CHANGES.stream()).toList(), APPLIED),
          "Other management from some year on, as on the decision page. It adds the runs `optimal`"
              + " and `applied`; their earlier years are those of `ofl`.");

  private WhatIfForms() {}

  /** Reads the mapping under {@code what_if}. */
  public static WhatIf read(Node node, Fishery fishery, Management base) {
    Fields fields = KEY.form().read(node);
    WhatIf read = read(fields, fishery, base);
    fields.requireAllUsed();
    return read;
  }

  static WhatIf read(Fields fields, Fishery fishery, Management base) {
    int from = RunForms.requireAhead(fields.origin(FROM), fields.get(FROM), fishery);
    OflTarget target =
        OflTargetForms.read(
            fields, base.target(), fields.has(OflTargetForms.WINDOW) ? from : fishery.firstYear());
    target
        .window()
        .ifPresent(
            years ->
                RunForms.requireAhead(fields.origin(OflTargetForms.WINDOW), years.to(), fishery));
    Map<Integer, GearChange> changes = new TreeMap<>();
    Forms.byPosition(fields.find(FLEETS).orElse(Map.of()), "fleet", fishery.model().fleetNames())
        .forEach((fleet, own) -> changes.put(fleet, change(own, fishery.stock().spec())));
    SectorAllocation allocation =
        ALLOCATING.stream().anyMatch(fields::has)
            ? allocation(fields, fishery, base.allocation(), from)
            : base.allocation();
    Management changed =
        new Management(
            target,
            fields.find(QUOTA).orElse(base.quota()),
            allocation,
            base.relativeF(),
            base.heldF(),
            base.fixed(),
            base.caps(),
            changes,
            base.ss3().flatMap(own -> own.under(allocation)));
    return new WhatIf(
        from,
        Math.max(
            from, RunForms.requireAhead(fields.origin(TO), fields.find(TO).orElse(from), fishery)),
        Optional.of(changed).filter(any -> CHANGES.stream().anyMatch(fields::has)),
        fields.find(APPLIED).orElse(new WhatIf.Applied.Fraction(1)));
  }

  private static GearChange change(Fields fields, StockSpec stock) {
    fields.refuseIf(!stock.hasLengths(), INFLECTION, stock.lacksLengths());
    fields.refuseIf(!stock.hasLengths(), SLOPE, stock.lacksLengths());
    return new GearChange(
        RunForms.optional(fields.find(INFLECTION)),
        RunForms.optional(fields.find(SLOPE)),
        RunForms.optional(fields.find(ASYMPTOTE)),
        RunForms.optional(fields.find(MORTALITY)));
  }

  private static SectorAllocation allocation(
      Fields fields, Fishery fishery, SectorAllocation base, int from) {
    boolean keepsShares = !fields.has(SECTORS) && !fields.has(SHARES) && !base.holders().isEmpty();
    if (keepsShares) {
      List<AllocationSpec.Sector> sectors =
          base.holders().stream()
              .map(holder -> new AllocationSpec.Sector(holder.name(), holder.fleets()))
              .toList();
      SectorAllocation changed =
          SectorAllocationForms.allocation(
              fields,
              fishery,
              from,
              sectors,
              year -> base.shares(Math.max(year, base.from())),
              base.inF());
      return fields.has(SectorAllocationForms.SEASON_SHARES)
          ? changed
          : new SectorAllocation(from, base.holders(), changed.inF());
    }
    List<AllocationSpec.Sector> sectors =
        fields
            .find(SECTORS)
            .map(
                named ->
                    named
                        .map(own -> AllocationForms.sectors(own, fishery.fleets()))
                        .orElseGet(() -> SectorAllocationForms.eachFleet(fishery)))
            .orElseGet(() -> SectorAllocationForms.usualHolders(fishery));
    IntFunction<double[]> shares =
        sectors.size() == 1 && !fields.has(SHARES)
            ? year -> new double[] {1}
            : SectorAllocationForms.byYear(
                fishery,
                from,
                fields.origin(SHARES),
                Forms.byPosition(
                    fields.get(SHARES),
                    "fleet or sector",
                    sectors.stream().map(AllocationSpec.Sector::name).toList()),
                sectors.size());
    return SectorAllocationForms.allocation(fields, fishery, from, sectors, shares, base.inF());
  }
}
