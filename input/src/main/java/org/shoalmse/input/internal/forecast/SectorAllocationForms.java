package org.shoalmse.input.internal.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.SectorAllocation;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.Origin;
import org.shoalmse.om.internal.model.Shares;
import org.shoalmse.om.internal.spec.AllocationSpec;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.ByYear;
import org.shoalmse.om.internal.spec.Draws;
import org.shoalmse.om.internal.spec.Timeline;
import org.shoalmse.om.internal.spec.Yearly;

/** The keys that a forecast adds to the model's allocation. */
public final class SectorAllocationForms {
  private static final Form<double[]> SHARES =
      Forms.list(Forms.number(Bounds.NOT_NEGATIVE))
          .mapAt(
              (values, node) -> {
                double[] all = EffortForms.unboxed(values);
                if (Numbers.sum(all) == 0) {
                  throw node.problem("has only zeros; at least one share must be above zero");
                }
                return Numbers.shares(all);
              });

  static final Key<String> SHARES_OF =
      Key.of(
          "shares_of",
          Forms.words("catch", "f"),
          "Whether the shares are of catch, as the model's `allocation` counts it, or of full F; by"
              + " default of catch.");
  static final Key<Map<Node, double[]>> SEASON_SHARES =
      Key.of(
          "season_shares",
          Forms.mapOf("fleet or sector", SHARES),
          "How a share is split among the seasons. Without it, F by season keeps its recent"
              + " pattern.");
  static final Key<List<double[]>> ALLOCATIONS =
      Key.of(
          "allocations",
          Forms.<List<double[]>>oneOf(
              List.of(Forms.words("none").map(word -> List.of()), Forms.list(SHARES))),
          "Shares that replace the model's, in the order of its sectors or else of its directed"
              + " fleets. Each list is forecast in turn. With `none` the fleets keep their relative"
              + " F.");

  private SectorAllocationForms() {}

  /** The model's sectors, or else a sector for each directed fleet. */
  public static List<AllocationSpec.Sector> usualHolders(Fishery fishery) {
    List<AllocationSpec.Sector> sectors = fishery.model().allocation().sectors();
    return sectors.isEmpty() ? eachFleet(fishery) : sectors;
  }

  public static List<AllocationSpec.Sector> eachFleet(Fishery fishery) {
    return fishery.directed().stream()
        .map(fleet -> new AllocationSpec.Sector(fishery.fleets().get(fleet).name(), List.of(fleet)))
        .toList();
  }

  /** One for each of the allocations that are asked for. */
  static List<SectorAllocation> read(Fields fields, Fishery fishery) {
    AllocationSpec allocation = fishery.model().allocation();
    List<AllocationSpec.Sector> holders = usualHolders(fishery);
    int from = Math.max(fishery.firstYear(), allocation.from());
    if (fields.find(ALLOCATIONS).filter(List::isEmpty).isPresent()) {
      return List.of(new SectorAllocation(from, List.of(), false));
    }
    if (fields.has(ALLOCATIONS)) {
      return fields.get(ALLOCATIONS).stream()
          .map(
              shares -> {
                if (shares.length != holders.size()) {
                  throw fields
                      .origin(ALLOCATIONS)
                      .problem(
                          "has "
                              + shares.length
                              + " shares; it needs "
                              + holders.size()
                              + ", for "
                              + holders.stream()
                                  .map(AllocationSpec.Sector::name)
                                  .collect(Collectors.joining(", ")));
                }
                return allocation(fields, fishery, from, holders, year -> shares, false);
              })
          .distinct()
          .toList();
    }
    AllocationSpec.Shares stated =
        allocation.byStock().get(fishery.model().stockNames().indexOf(fishery.stock().name()));
    if (stated == null) {
      boolean seasonal = holders.size() == 1 && fields.has(SEASON_SHARES);
      fields.refuseIf(!seasonal, SEASON_SHARES, "no shares are stated");
      fields.refuseIf(!seasonal, SHARES_OF, "no shares are stated");
      return List.of(
          seasonal
              ? allocation(fields, fishery, from, holders, year -> new double[] {1}, false)
              : new SectorAllocation(from, List.of(), false));
    }
    Map<Integer, Yearly> byHolder = new HashMap<>();
    stated
        .byHolder()
        .forEach(
            (position, share) ->
                byHolder.put(
                    allocation.sectors().isEmpty()
                        ? fishery.directed().indexOf(position)
                        : position,
                    share));
    byHolder.remove(-1);
    return List.of(
        allocation(
            fields,
            fishery,
            from,
            holders,
            byYear(fishery, from, stated.origin(), byHolder, holders.size()),
            false));
  }

  static IntFunction<double[]> byYear(
      Fishery fishery, int from, Origin origin, Map<Integer, Yearly> stated, int holders) {
    Timeline usual = fishery.model().timeline();
    int last = Math.max(from, usual.lastYear());
    ByYear<double[]> shares =
        Draws.central(new Timeline(from, from, last - from))
            .byYear(year -> Shares.of(year, origin, "fleets or sectors", stated, holders));
    return year -> shares.in(Math.max(from, Math.min(year, last)));
  }

  static SectorAllocation allocation(
      Fields fields,
      Fishery fishery,
      int from,
      List<AllocationSpec.Sector> sectors,
      IntFunction<double[]> shares,
      boolean usuallyInF) {
    fields.refuseIf(fishery.seasons() == 1, SEASON_SHARES, "the stock has one season");
    Map<Node, double[]> named = fields.find(SEASON_SHARES).orElse(Map.of());
    named.forEach(
        (name, split) -> {
          if (split.length != fishery.seasons()) {
            throw name.problem(
                "has "
                    + split.length
                    + " shares; it needs "
                    + fishery.seasons()
                    + ", one for each season");
          }
        });
    Map<Integer, double[]> bySeason =
        Forms.byPosition(
            named, "fleet or sector", sectors.stream().map(AllocationSpec.Sector::name).toList());
    return new SectorAllocation(
        from,
        IntStream.range(0, sectors.size())
            .mapToObj(
                i ->
                    new SectorAllocation.Holder(
                        sectors.get(i).name(),
                        sectors.get(i).fleets().stream()
                            .filter(fishery.directed()::contains)
                            .toList(),
                        year -> shares.apply(year)[i],
                        bySeason.getOrDefault(i, new double[0])))
            .filter(holder -> !holder.fleets().isEmpty())
            .toList(),
        fields.find(SHARES_OF).map("f"::equals).orElse(usuallyInF));
  }
}
