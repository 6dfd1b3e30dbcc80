package org.shoalmse.web.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.catches.Fishery;
import org.shoalmse.forecast.internal.catches.Sharing;
import org.shoalmse.forecast.internal.settings.Display;
import org.shoalmse.forecast.internal.settings.SharingForms;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.dynamics.Counted;
import org.shoalmse.om.internal.dynamics.YearOutcome;
import org.shoalmse.om.internal.spec.AllocationSpec;

/** The levers that share the quota. Those that are not moved show what the base run does. */
record AllocationLevers(ServedModel model, Panel panel, int from, Counted quota) {
  /** Returns the control that a share out of reach is shown beside. */
  String addTo(ObjectNode whatIf) {
    Fishery fishery = model.fishery();
    Sharing base = model.management().sharing();
    boolean hasSectors = !fishery.model().allocation().sectors().isEmpty();
    boolean byFleet =
        !hasSectors
            || panel
                .choice("by", "Shared among", "sector", "sector", "Sectors", "fleet", "Fleets")
                .equals("fleet");
    List<AllocationSpec.Sector> holders =
        byFleet ? SharingForms.eachFleet(fishery) : SharingForms.usualHolders(fishery);
    if (holders.size() == 1 && fishery.seasons() == 1) {
      return Levers.QUOTA;
    }
    String of =
        panel.choice(
            "shares_of",
            "Shares are of",
            base.inF() ? "f" : "catch",
            "catch",
            "The quota",
            "f",
            "Fishing pressure (F)");
    boolean wasSeasonal =
        base.holders().stream().anyMatch(holder -> holder.seasonShares().length > 0);
    boolean seasonal =
        fishery.seasons() > 1
            && panel
                .choice(
                    "seasonal",
                    "Shares are set",
                    wasSeasonal ? "yes" : "no",
                    "no",
                    "For the year",
                    "yes",
                    "By season")
                .equals("yes");
    boolean keepsStated =
        base.holders().size() == holders.size()
            && !panel.isMoved("by")
            && !panel.isMoved("shares_of");
    double[] usual =
        keepsStated
            ? base.shares(Math.max(from, base.from()))
            : achieved(
                holders.stream().map(holder -> fishery.partsOf(holder.fleets())).toList(), of);
    ObjectNode shares = JsonNodeFactory.instance.objectNode();
    ObjectNode bySeason = JsonNodeFactory.instance.objectNode();
    double total = 0;
    for (int i = 0; i < holders.size(); i++) {
      AllocationSpec.Sector holder = holders.get(i);
      double share =
          holders.size() == 1
              ? 1
              : panel.percent(
                  "share." + i, model.display().name(holder.name()), usual[i], 0, 100, "share");
      total += share;
      shares.put(holder.name(), share);
      if (seasonal) {
        split(
            i,
            holder,
            of,
            keepsStated ? base.holders().get(i).seasonShares() : new double[0],
            bySeason.putArray(holder.name()));
      }
    }
    if (total == 0) {
      panel.refuse("share.0", "At least one share must be above zero.");
    }
    if (Stream.of("by", "share", "season").anyMatch(panel::anyMoved)) {
      if (byFleet) {
        whatIf.put("sectors", "fleets");
      }
      whatIf.put("shares_of", of).set("shares", shares);
      if (seasonal) {
        whatIf.set("season_shares", bySeason);
      }
    }
    return holders.size() == 1 ? Levers.QUOTA : "share.0";
  }

  private void split(
      int position, AllocationSpec.Sector holder, String of, double[] stated, ArrayNode split) {
    Fishery fishery = model.fishery();
    double[] usual =
        stated.length > 0
            ? stated
            : achieved(
                IntStream.range(0, fishery.seasons())
                    .mapToObj(
                        season ->
                            holder.fleets().stream()
                                .mapToInt(fleet -> fishery.partsOf(fleet)[season])
                                .toArray())
                    .toList(),
                of);
    String pool = "season." + position;
    double total = 0;
    for (int season = 0; season < usual.length; season++) {
      double share =
          panel.percent(
              pool + "." + season,
              model.display().name(holder.name())
                  + ": "
                  + model.display().name(Display.season(season)),
              usual[season],
              0,
              100,
              pool);
      total += share;
      split.add(share);
    }
    if (total == 0) {
      panel.refuse(pool + ".0", "At least one season must have a share above zero.");
    }
  }

  /** The shares that some sets of parts have in the base run's first changed year. */
  private double[] achieved(List<int[]> sets, String of) {
    YearOutcome year = model.base().ofl().in(from).outcome();
    double[] amounts =
        sets.stream()
            .mapToDouble(
                parts ->
                    of.equals("f")
                        ? Arrays.stream(parts)
                            .mapToDouble(part -> year.fishing().fullF()[part])
                            .sum()
                        : quota.of(year, parts))
            .toArray();
    return Numbers.shares(Numbers.sum(amounts) > 0 ? amounts : Numbers.filled(amounts.length, 1));
  }
}
