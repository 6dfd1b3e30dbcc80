package org.shoalmse.input.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoalmse.forecast.internal.Fishery;
import org.shoalmse.forecast.internal.Forecast;
import org.shoalmse.forecast.internal.Management;
import org.shoalmse.forecast.internal.OflTarget;
import org.shoalmse.forecast.internal.SectorAllocation;
import org.shoalmse.forecast.internal.Ss3Conventions;
import org.shoalmse.forecast.internal.StateOfNature;
import org.shoalmse.forecast.internal.WhatIf;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Problems;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Overlay;
import org.shoalmse.input.internal.model.ModelForms;
import org.shoalmse.numerics.internal.Years;
import org.shoalmse.om.internal.dynamics.Counted;

/**
 * A forecast that has been read and checked.
 *
 * @param managements one for each allocation
 * @param whatIfs one for each allocation, or none
 * @param ss3Fleets each fleet's number in Stock Synthesis
 * @param settings the tree that was read, whose nodes tell where each value came from
 */
public record ForecastPlan(
    Fishery fishery,
    List<Management> managements,
    Years recentYears,
    Forecast.Request request,
    List<WhatIf> whatIfs,
    List<StateOfNature> states,
    boolean globalMsy,
    int[] ss3Fleets,
    Display display,
    Node settings) {
  private static final Key<String> STATE_NAME =
      Key.of(
              "name",
              Forms.NAME,
              "Its column in the table. `shoal sigma` reads the one named `low`.")
          .required();
  private static final Key<Node> STATE_MODEL =
      Key.of(
          "model",
          Forms.FILE,
          "Another model file or Stock Synthesis folder; by default this one.");
  private static final Key<Map<Node, Node>> CHANGE =
      Key.of(
          "change",
          Forms.mapOf("key of the model", Forms.anything("a change")),
          "Laid over the model, as a scenario's changes are.");
  private static final Key<List<Fields>> STATES =
      Key.of(
          "states",
          Forms.namedList(Forms.fields("state of nature", STATE_NAME, STATE_MODEL, CHANGE), 50),
          "Other states of nature. Each is fished with the catches of every run, for a decision"
              + " table.");
  private static final Key<Boolean> GLOBAL_MSY =
      Key.of("global_msy", Forms.FLAG, "Adds MSY when each age alone is fished.").orElse("false");
  private static final Key<Map<Node, Integer>> SS3_FLEETS =
      Key.of(
          "ss3_fleets",
          Forms.mapOf("fleet", Forms.integer(1, 10_000)),
          "The fleets' numbers in the block for `forecast.ss`; by default their order.");

  private static final Key<Fields> KEY =
      Key.of(
          ForecastSource.FORECAST,
          Forms.fields(
              "forecast",
              FisheryForms.STOCK,
              FisheryForms.YEARS,
              MethodForms.METHOD,
              OflTargetForms.TARGET,
              OflTargetForms.WINDOW,
              OflTargetForms.YIELD,
              FisheryForms.DEPLETION_OF,
              FisheryForms.RECRUITMENT,
              EffortForms.RECENT,
              EffortForms.RELATIVE_F,
              EffortForms.BYCATCH_F,
              SectorAllocationForms.ALLOCATIONS,
              SectorAllocationForms.SHARES_OF,
              SectorAllocationForms.SEASON_SHARES,
              FixedForms.FIXED,
              FixedForms.CAPS,
              RunForms.ABC,
              RunForms.RULE,
              RunForms.REBUILD,
              RunForms.NO_FISHING,
              RunForms.CONSTANT_CATCH,
              RunForms.RECENT_F,
              RunForms.ADVICE,
              WhatIfForms.KEY,
              STATES,
              GLOBAL_MSY,
              MethodForms.CONVENTIONS,
              SS3_FLEETS),
          "The settings of `shoal forecast` and `shoal serve`. Experiments pass over them.");

  /** The keys that a model file has beside those of the model. */
  public static final List<Key<?>> FILE_KEYS =
      List.of(Forms.FORMAT, ForecastSource.MODEL, KEY, Display.KEY);

  private static final Set<String> RESERVED =
      Set.of("base", "stock", "year", "catch", "catch_stream", "group", "natural_mortality");

  public static ForecastPlan read(ForecastSource source) {
    Fields fields = KEY.form().read(source.forecast());
    Fishery fishery = FisheryForms.read(fields, source.model());
    List<Management> managements = managements(fields, fishery);
    List<WhatIf> whatIfs =
        fields.find(WhatIfForms.KEY).stream()
            .flatMap(own -> managements.stream().map(base -> WhatIfForms.read(own, fishery, base)))
            .toList();
    int lastYear =
        Stream.of(
                Stream.of(fishery.lastYear()),
                whatIfs.stream().map(WhatIf::to),
                Stream.concat(
                        managements.stream(),
                        whatIfs.stream().flatMap(one -> one.management().stream()))
                    .flatMap(one -> one.target().window().stream())
                    .map(Years::to))
            .flatMap(years -> years)
            .max(Integer::compare)
            .orElseThrow();
    Map<Integer, Integer> numbers =
        Forms.byPosition(
            fields.find(SS3_FLEETS).orElse(Map.of()), "fleet", fishery.model().fleetNames());
    ForecastPlan plan =
        new ForecastPlan(
            fishery,
            managements,
            EffortForms.recentYears(fields, fishery),
            RunForms.read(fields, fishery, lastYear),
            whatIfs,
            Problems.each(
                fields.find(STATES).orElse(List.of()), state -> state(state, source, fishery)),
            fields.get(GLOBAL_MSY),
            IntStream.range(0, fishery.fleets().size())
                .map(fleet -> numbers.getOrDefault(fleet, fleet + 1))
                .toArray(),
            Display.read(source.display(), fishery),
            source.forecast());
    fields.requireAllUsed();
    return plan;
  }

  private static List<Management> managements(Fields fields, Fishery fishery) {
    EffortForms.Efforts efforts = EffortForms.read(fields, fishery);
    Optional<MethodForms.Choice> chosen = MethodForms.read(fields, fishery, efforts);
    List<Management.Fixed> fixed = FixedForms.fixed(fields, fishery);
    Management.Caps caps = FixedForms.caps(fields, fishery);
    List<Management> all = new ArrayList<>();
    for (SectorAllocation allocation : SectorAllocationForms.read(fields, fishery)) {
      Optional<Ss3Conventions> ss3 = chosen.flatMap(own -> own.conventions().under(allocation));
      OflTarget target =
          OflTargetForms.read(
              fields,
              new OflTarget(
                  OflTarget.Kind.SPR,
                  fishery.model().reference().spr(),
                  Optional.empty(),
                  ss3.isPresent() ? chosen.orElseThrow().yield() : Counted.RETAINED_BIOMASS),
              fishery.firstYear());
      target
          .window()
          .ifPresent(
              years ->
                  RunForms.requireAhead(fields.origin(OflTargetForms.WINDOW), years.to(), fishery));
      all.add(
          new Management(
              target,
              fishery.model().allocation().counted(),
              allocation,
              efforts.relativeF(),
              efforts.heldF(),
              fixed,
              caps,
              Map.of(),
              ss3));
    }
    return all;
  }

  private static StateOfNature state(Fields state, ForecastSource usual, Fishery base) {
    String name = state.get(STATE_NAME);
    if (RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
      throw state
          .origin(STATE_NAME)
          .problem("is a column of the decision table; choose another name, such as low or high");
    }
    if (!state.has(STATE_MODEL) && !state.has(CHANGE)) {
      throw state.origin().problem("needs the key model or change");
    }
    // What the file that lists the states says of the forecast holds in each of them.
    Node stated =
        usual
            .forecast()
            .keeping(
                key ->
                    usual
                        .forecast()
                        .find(key)
                        .orElseThrow()
                        .source()
                        .equals(state.node().source()));
    ForecastSource own =
        state
            .find(STATE_MODEL)
            .map(file -> ForecastSource.open(file.namedPath(), file.source().all()).with(stated))
            .orElse(usual);
    Node model =
        state.find(CHANGE).isPresent()
            ? ModelForms.changed(own.model(), state.node().find(CHANGE.name()).orElseThrow())
            : own.model();
    // The catches come from the base, so a state needs only its own recruitment and bycatch.
    Set<String> needed =
        Set.of(
            FisheryForms.RECRUITMENT.name(),
            FisheryForms.DEPLETION_OF.name(),
            EffortForms.RECENT.name(),
            EffortForms.BYCATCH_F.name(),
            FixedForms.FIXED.name());
    Node keys =
        Overlay.of(
            own.forecast().keeping(needed::contains),
            usual
                .forecast()
                .keeping(Set.of(FisheryForms.STOCK.name(), FisheryForms.YEARS.name())::contains));
    Fields fields = KEY.form().read(keys);
    Fishery fishery = FisheryForms.read(fields, model);
    if (!fishery.model().fleetNames().equals(base.model().fleetNames())
        || fishery.firstYear() != base.firstYear()
        || fishery.seasons() != base.seasons()) {
      throw state.origin().problem("must have the base model's fleets, seasons and last year");
    }
    return new StateOfNature(name, fishery, managements(fields, fishery).get(0));
  }
}
