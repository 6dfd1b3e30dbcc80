package org.shoalmse.web.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Run;
import org.shoalmse.forecast.internal.SectorAllocation;
import org.shoalmse.input.internal.forecast.Display;
import org.shoalmse.input.internal.forecast.SectorAllocationForms;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.spec.AllocationSpec;

/** The levers that share the quota. Those that are not moved show what the base run does. */
record AllocationLevers(ServedModel model, Panel panel, int from, Counted quota) {
  /** Shares are shown to four digits, so their sum may miss 1 by this much. */
  private static final double SLACK = 1e-3;

  /** Returns the control that a share out of reach is shown beside. */
  String addTo(ObjectNode whatIf) {
    Fishery fishery = model.fishery();
    SectorAllocation base = model.management().allocation();
    boolean byFleet =
        fishery.model().allocation().sectors().isEmpty()
            || panel
                .choice("by", "Shared among", "sector", "sector", "Sectors", "fleet", "Fleets")
                .equals("fleet");
    List<AllocationSpec.Sector> named =
        byFleet
            ? SectorAllocationForms.eachFleet(fishery)
            : SectorAllocationForms.usualHolders(fishery);
    List<AllocationSpec.Sector> holders = directed(named);
    boolean seasonal = fishery.seasons() > 1 && isSeasonal(base);
    if (holders.size() == 1 && !seasonal && !panel.isMoved("seasonal")) {
      return Levers.QUOTA;
    }
    // Until stated shares start, fleets keep their relative F, whatever that makes of their catch.
    boolean inForce = !base.holders().isEmpty() && base.from() <= firstOpen().year();
    String usualOf = base.inF() || !inForce ? "f" : "catch";
    String of =
        holders.size() == 1 && !seasonal
            ? usualOf
            : panel.choice(
                "shares_of",
                "Shares are of",
                usualOf,
                "catch",
                "The quota",
                "f",
                "Fishing pressure (F)");
    boolean keepsStated =
        inForce
            && base.holders().size() == holders.size()
            && !panel.isMoved("by")
            && !panel.isMoved("shares_of");
    List<String> labels = holders.stream().map(this::label).toList();
    double[] chosen =
        holders.size() == 1
            ? new double[] {1}
            : pool(
                "share",
                labels,
                keepsStated
                    ? base.shares(Math.max(from, base.from()))
                    : achieved(
                        holders.stream().map(one -> fishery.partsOf(one.fleets())).toList(), of));
    ObjectNode shares = JsonNodeFactory.instance.objectNode();
    ObjectNode bySeason = JsonNodeFactory.instance.objectNode();
    named.forEach(one -> shares.put(one.name(), 0));
    for (int i = 0; i < holders.size(); i++) {
      AllocationSpec.Sector holder = holders.get(i);
      shares.put(holder.name(), chosen[i]);
      if (seasonal) {
        double[] stated = keepsStated ? base.holders().get(i).seasonShares() : new double[0];
        Arrays.stream(split(i, holder, of, stated)).forEach(bySeason.putArray(holder.name())::add);
      }
    }
    if (Stream.of("by", "share", "season").anyMatch(panel::anyMoved)) {
      if (byFleet) {
        whatIf.put("sectors", "fleets");
      }
      whatIf.put("shares_of", of).set("shares", shares);
      if (seasonal) {
        whatIf.set("season_shares", bySeason);
      }
      noteReplaced(base, holders.size() > 1 ? firstMoved("share", holders.size()) : "seasonal");
    }
    return holders.size() > 1 ? firstMoved("share", holders.size()) : "seasonal";
  }

  /**
   * The levers hold one set of shares, so they also undo any change that the model has in store.
   */
  private void noteReplaced(SectorAllocation base, String control) {
    int first = firstOpen().year();
    if (!base.holders().isEmpty()) {
      IntStream.rangeClosed(first, model.lastYear())
          .filter(year -> !Arrays.equals(base.shares(year), base.shares(first)))
          .findFirst()
          .ifPresent(
              year ->
                  panel.note(
                      control,
                      "These shares also replace those that the base rules bring in from "
                          + year
                          + "."));
    }
  }

  /** A sector's name may not say who is in it, as those from Stock Synthesis do not. */
  private String label(AllocationSpec.Sector holder) {
    String name = model.display().name(holder.name());
    String fleets =
        holder.fleets().stream().map(model::fleetName).collect(Collectors.joining(", "));
    return name.equals(fleets) ? name : name + " (" + fleets + ")";
  }

  /** Bycatch takes no share, so a sector of nothing else gets no lever. */
  private List<AllocationSpec.Sector> directed(List<AllocationSpec.Sector> sectors) {
    List<Integer> directed = model.fishery().directed();
    return sectors.stream()
        .map(
            one ->
                new AllocationSpec.Sector(
                    one.name(), one.fleets().stream().filter(directed::contains).toList()))
        .filter(one -> !one.fleets().isEmpty())
        .toList();
  }

  private boolean isSeasonal(SectorAllocation base) {
    boolean was = base.holders().stream().anyMatch(holder -> holder.seasonShares().length > 0);
    return panel
        .choice(
            "seasonal",
            "Shares are set",
            was ? "yes" : "no",
            "no",
            "For the year",
            "yes",
            "By season")
        .equals("yes");
  }

  private double[] split(int position, AllocationSpec.Sector holder, String of, double[] stated) {
    Fishery fishery = model.fishery();
    List<String> labels = new ArrayList<>();
    List<int[]> parts = new ArrayList<>();
    for (int season = 0; season < fishery.seasons(); season++) {
      int own = season;
      labels.add(
          model.display().name(holder.name())
              + ": "
              + model.display().name(Display.season(season)));
      parts.add(holder.fleets().stream().mapToInt(fleet -> fishery.partsOf(fleet)[own]).toArray());
    }
    return pool("season." + position, labels, stated.length > 0 ? stated : achieved(parts, of));
  }

  /** Shares that miss 100% are refused, since scaling them would give others than those shown. */
  private double[] pool(String pool, List<String> labels, double[] usual) {
    double[] shares = new double[usual.length];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = panel.percent(pool + "." + i, labels.get(i), usual[i], 0, 100, pool);
    }
    double total = Numbers.sum(shares);
    if (Math.abs(total - 1) > SLACK) {
      panel.refuse(
          firstMoved(pool, shares.length),
          "These shares add up to "
              + Numbers.show(Math.rint(1000 * total) / 10)
              + "%; they must add up to 100%.");
    }
    return shares;
  }

  private String firstMoved(String pool, int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> pool + "." + i)
        .filter(panel::isMoved)
        .findFirst()
        .orElse(pool + ".0");
  }

  /** The base run's first changed year in which not every catch is fixed. */
  private Run.Year firstOpen() {
    Run base = model.base().ofl();
    return base.years().stream()
        .filter(year -> year.year() >= from && year.isUnfixed())
        .findFirst()
        .orElse(base.in(from));
  }

  /** The shares that some sets of parts have in that year. */
  private double[] achieved(List<int[]> sets, String of) {
    YearOutcome year = firstOpen().outcome();
    double[] f =
        model.management().allocation().holders().isEmpty()
            ? model.management().relativeF()
            : year.fishing().fullF();
    double[] amounts =
        sets.stream()
            .mapToDouble(
                parts ->
                    of.equals("f")
                        ? Arrays.stream(parts).mapToDouble(part -> f[part]).sum()
                        : quota.of(year, parts))
            .toArray();
    return Numbers.shares(Numbers.sum(amounts) > 0 ? amounts : Numbers.filled(amounts.length, 1));
  }
}
