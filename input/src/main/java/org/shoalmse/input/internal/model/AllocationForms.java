package org.shoalmse.input.internal.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.om.internal.dynamics.Basis;
import org.shoalmse.om.internal.dynamics.Units;
import org.shoalmse.om.internal.spec.AllocationSpec;
import org.shoalmse.om.internal.spec.Bounds;
import org.shoalmse.om.internal.spec.FleetSpec;
import org.shoalmse.om.internal.spec.Yearly;

/** The keys that share a catch limit among fleets or sectors. */
public final class AllocationForms {
  public static final Form<Map<Node, Yearly>> BY_HOLDER =
      Forms.mapOf("fleet or sector", Varying.form(Bounds.NOT_NEGATIVE));

  private static final Key<Basis> COUNTS =
      Key.of("basis", Forms.choice(Basis.class), "The catch that counts against a TAC.")
          .orElse("dead");
  private static final Key<Units> UNITS =
      Key.of(
              "units",
              Forms.choice(Units.class),
              "What the sectors' shares are counted in. A TAC is a weight all the same.")
          .orElse("weight");
  public static final Key<Map<Node, List<Node>>> SECTORS =
      Key.of(
          "sectors",
          Forms.mapOf("sector", Forms.list(Forms.REFERENCE)),
          "Groups of fleets. The shares are then the sectors', and the fleets within one keep their"
              + " relative F.");
  private static final Key<Map<Node, Yearly>> SHARES =
      Key.of(
          "shares",
          BY_HOLDER,
          "Shares of the catch, scaled to sum to 1; by default those of the recent years.");
  private static final Key<Map<Node, Map<Node, Yearly>>> BY_STOCK =
      Key.of(
          "by_stock", Forms.mapOf("stock", BY_HOLDER), "Shares that replace those for one stock.");
  private static final Key<Integer> FROM =
      Key.of(
          "from",
          Forms.YEAR,
          "The first year of the stated shares; by default the first projected one.");

  static final Key<Fields> KEY =
      Key.of(
              "allocation",
              Forms.fields("allocation", COUNTS, UNITS, SECTORS, SHARES, BY_STOCK, FROM),
              "How a TAC is shared among the fleets.")
          .orElse(Key.EMPTY);

  private AllocationForms() {}

  static AllocationSpec read(Fields fields, List<String> stocks, List<FleetSpec> fleets) {
    boolean oneFleet = fleets.stream().filter(fleet -> !fleet.bycatch()).count() == 1;
    fields.refuseIf(oneFleet, SHARES, "there is one directed fleet");
    fields.refuseIf(oneFleet, BY_STOCK, "there is one directed fleet");
    fields.refuseIf(oneFleet, SECTORS, "there is one directed fleet");
    fields.refuseIf(!fields.has(SECTORS), UNITS, "there are no sectors");
    fields.refuseIf(!fields.has(SHARES) && !fields.has(BY_STOCK), FROM, "no shares are stated");
    List<AllocationSpec.Sector> sectors = sectors(fields.find(SECTORS).orElse(Map.of()), fleets);
    Map<Integer, Map<Node, Yearly>> own =
        Forms.byPosition(fields.find(BY_STOCK).orElse(Map.of()), "stock", stocks);
    Map<Integer, AllocationSpec.Shares> shares = new HashMap<>();
    for (int stock = 0; stock < stocks.size(); stock++) {
      Map<Node, Yearly> stated = own.get(stock);
      if (stated != null || fields.has(SHARES) || !sectors.isEmpty()) {
        Map<Node, Yearly> named = stated == null ? fields.get(SHARES) : stated;
        shares.put(
            stock,
            new AllocationSpec.Shares(
                fields.origin(stated == null ? SHARES : BY_STOCK),
                sectors.isEmpty()
                    ? directed(named, fleets)
                    : Forms.byPosition(
                        named,
                        "sector",
                        sectors.stream().map(AllocationSpec.Sector::name).toList())));
      }
    }
    return new AllocationSpec(
        fields.get(COUNTS),
        fields.get(UNITS),
        sectors,
        fields.find(FROM).orElse(Integer.MIN_VALUE),
        shares);
  }

  public static List<AllocationSpec.Sector> sectors(
      Map<Node, List<Node>> named, List<FleetSpec> fleets) {
    Set<Integer> taken = new HashSet<>();
    return Problems.each(
        named.entrySet(),
        sector ->
            new AllocationSpec.Sector(
                Forms.NAME.read(sector.getKey()),
                Problems.each(
                    sector.getValue(),
                    name -> {
                      int fleet = directed(name, fleets);
                      if (!taken.add(fleet)) {
                        throw name.problem(
                            "puts "
                                + fleets.get(fleet).name()
                                + " in a second sector; a fleet has one");
                      }
                      return fleet;
                    })));
  }

  static <T> Map<Integer, T> directed(Map<Node, T> byName, List<FleetSpec> fleets) {
    byName.keySet().forEach(name -> directed(name, fleets));
    return Forms.byPosition(byName, "fleet", fleets.stream().map(FleetSpec::name).toList());
  }

  private static int directed(Node name, List<FleetSpec> fleets) {
    int fleet = Forms.positionOf(name, "fleet", fleets.stream().map(FleetSpec::name).toList());
    if (fleets.get(fleet).bycatch()) {
      throw name.problem("is a bycatch fleet, which has no share; remove it");
    }
    return fleet;
  }

  /** Sectors and their shares make one whole, so new ones are not merged with the old. */
  static Node withoutReplaced(Node model, Node change) {
    Predicate<String> given =
        key ->
            change
                .find(KEY.name())
                .flatMap(own -> own.find(key))
                .filter(value -> !value.entries().isEmpty())
                .isPresent();
    return model
        .find(KEY.name())
        .filter(
            old ->
                given.test("sectors") || (given.test("shares") && old.find("sectors").isPresent()))
        .map(
            old ->
                model.with(
                    KEY.name(),
                    old.keeping(
                        key ->
                            !key.equals("shares") && !(key.equals("sectors") && given.test(key)))))
        .orElse(model);
  }
}
