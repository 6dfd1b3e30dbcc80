package org.shoalmse.input.internal.advice;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Types;
import org.shoalmse.input.internal.plugins.Binder;
import org.shoalmse.input.internal.plugins.Plugins;
import org.shoalmse.mp.ControlRule;
import org.shoalmse.mp.Outlook;
import org.shoalmse.mp.internal.Buffer;
import org.shoalmse.mp.internal.Limit;
import org.shoalmse.mp.internal.Ramp;
import org.shoalmse.om.internal.Numbers;
import org.shoalmse.om.internal.spec.Bounds;

/** The keys of a limit, a buffer and a control rule. */
public final class PolicyForms {
  private static final Key<Double> SPR =
      Key.of("spr", Forms.number(Bounds.OPEN_FRACTION), "The spawning potential ratio.").required();
  private static final Key<String> SOLVE =
      Key.of(
              "solve",
              Forms.words("exact", "openmse-grid"),
              "`openmse-grid` finds and applies the rate as the case study's code does in openMSE.")
          .orElse("exact");
  public static final Key<Double> F =
      Key.of("f", Forms.number(Bounds.atLeast(0).atMost(3)), "Apical F.").in("per year").required();
  private static final Key<String> MSY =
      Key.of("msy", Forms.words("true"), "The limit is F_MSY, or a fraction of it.").required();
  private static final Key<Double> FRACTION =
      Key.of("fraction", Forms.number(Bounds.above(0).atMost(10)), "A factor on the limit's F.")
          .orElse("1");
  public static final Key<Limit> LIMIT =
      Key.of(
          "limit",
          Forms.<Limit>oneOf(
              List.of(
                  Forms.words("msy").map(word -> new Limit.Msy()),
                  Forms.section(
                      "limit by SPR",
                      fields ->
                          fields.get(SOLVE).equals("exact")
                              ? fractionOf(new Limit.Spr(fields.get(SPR)), fields)
                              : new Limit.SprOnGrid(fields.get(SPR)),
                      SPR,
                      SOLVE,
                      FRACTION),
                  Forms.section("limit by MSY", PolicyForms::msy, MSY, FRACTION),
                  Forms.section(
                      "limit by F",
                      fields -> fractionOf(new Limit.ConstantF(fields.get(F)), fields),
                      F,
                      FRACTION))),
          "The F whose catch is the OFL; by default that of an SPR of 0.5, or F_MSY for an"
              + " assessment that is not known to have ages.");

  private static final Key<Double> SIGMA =
      Key.of(
          "sigma",
          Forms.number(Bounds.atLeast(0).atMost(10)),
          "The SD of log OFL in the first year; by default that of the category.");
  private static final Key<Integer> CATEGORY =
      Key.of(
              "category",
              Forms.integer(1, 3),
              "The Council's categories have a sigma of 0.5, 1 and 2.")
          .orElse("1");
  private static final Key<Double> PSTAR =
      Key.of(
              "pstar",
              Forms.number(Bounds.above(0).atMost(0.5)),
              "The accepted chance of passing the true OFL.")
          .orElse("0.45");
  private static final Key<Double> GROWTH =
      Key.of(
              "sigma_growth",
              Forms.number(Bounds.atLeast(0).atMost(10)),
              "What sigma gains each year, as a share of its first value.")
          .in("per year")
          .orElse("0.075");
  public static final Key<Double> MAX_SIGMA =
      Key.of(
          "max_sigma",
          Forms.<Double>oneOf(
              List.of(
                  Forms.words("none").map(word -> Double.POSITIVE_INFINITY),
                  Forms.number(Bounds.NOT_NEGATIVE))),
          "Where sigma stops growing. By default it does not stop in an experiment or an"
              + " assessment, and in a forecast it stops at 2, or at its first value if that is"
              + " more.");
  private static final Key<Function<Fields, Buffer>> BUFFER =
      Key.of(
              "buffer",
              Forms.<Function<Fields, Buffer>>oneOf(
                  List.of(
                      Forms.words("pstar", "council")
                          .map(
                              word ->
                                  word.equals("council")
                                      ? PolicyForms::council
                                      : fields ->
                                          pstar(
                                              fields,
                                              sigma(fields),
                                              fields.get(PSTAR),
                                              fields.get(GROWTH),
                                              Double.POSITIVE_INFINITY)),
                      Forms.number(Bounds.above(0).atMost(1))
                          .map(fraction -> fields -> new Buffer.Fixed(fraction)))),
              "ABC over OFL: from P*, from the Council's own schedule, or a fixed fraction.")
          .orElse("pstar");
  public static final List<Key<?>> BUFFER_KEYS =
      List.of(BUFFER, SIGMA, CATEGORY, PSTAR, GROWTH, MAX_SIGMA);

  private static final Key<Double> LOWER =
      Key.of("lower", Forms.number(Bounds.FRACTION), "The depletion at which fishing stops.")
          .required();
  private static final Key<Double> UPPER =
      Key.of(
              "upper",
              Forms.number(Bounds.FRACTION),
              "The depletion from which the whole ABC may be taken.")
          .required();
  private static final Key<Ramp.On> SCALES =
      Key.of("scales", Forms.choice(Ramp.On.class), "What falls in a straight line between them.")
          .orElse("catch");

  private final Key<Supplier<ControlRule>> rule;

  public PolicyForms(Plugins plugins) {
    Types<Supplier<ControlRule>> rules =
        new Types<Supplier<ControlRule>>("rule")
            .add(
                "40-10",
                "A ramp on catch from 0.1 to 0.4.",
                fields -> () -> Ramp.FORTY_TEN,
                List.of())
            .add(
                "25-5",
                "A ramp on catch from 0.05 to 0.25.",
                fields -> () -> Ramp.TWENTY_FIVE_FIVE,
                List.of())
            .add("ramp", "Any ramp.", PolicyForms::ramp, List.of(LOWER, UPPER, SCALES))
            .add("none", "The ACL is the ABC.", fields -> () -> Outlook::abc, List.of());
    rule =
        Key.of(
                "rule",
                rules.orOwn(
                    List.of(),
                    (node, type) -> own(plugins, ControlRule.class, node, rules.names())),
                "From ABC to ACL.")
            .orElse("40-10");
  }

  /** New instances of the user's class that a mapping names, with its other keys as settings. */
  public static <T> Supplier<T> own(
      Plugins plugins, Class<T> kind, Node node, Collection<String> builtIn) {
    Supplier<Object> instances =
        Binder.bind(
            plugins.find(node.find(Types.TYPE).orElseThrow(), List.of(kind), builtIn),
            node.keeping(key -> !key.equals(Types.TYPE)));
    return () -> kind.cast(instances.get());
  }

  public List<Key<?>> keys() {
    return Stream.of(List.<Key<?>>of(LIMIT), BUFFER_KEYS, List.<Key<?>>of(rule))
        .flatMap(List::stream)
        .toList();
  }

  public static Limit limit(Fields fields, boolean hasAges) {
    return fields.find(LIMIT).orElse(hasAges ? new Limit.Spr(0.5) : new Limit.Msy());
  }

  private static Limit msy(Fields fields) {
    fields.get(MSY);
    return fractionOf(new Limit.Msy(), fields);
  }

  private static Limit fractionOf(Limit limit, Fields fields) {
    return fields.get(FRACTION) == 1 ? limit : new Limit.Fraction(limit, fields.get(FRACTION));
  }

  public static Buffer buffer(Fields fields) {
    return fields.get(BUFFER).apply(fields);
  }

  public Supplier<ControlRule> rule(Fields fields) {
    return fields.get(rule);
  }

  /** The P* buffer of these values, with the mapping's {@code max_sigma} or else the usual one. */
  public static Buffer.PStar pstar(
      Fields fields, double sigma, double pstar, double growth, double usualMaxSigma) {
    fields.refuseIf(growth == 0, MAX_SIGMA, "sigma does not grow");
    double most = fields.find(MAX_SIGMA).orElse(Math.max(sigma, usualMaxSigma));
    if (most < sigma) {
      throw fields.origin(MAX_SIGMA).problem("must be at least sigma, " + Numbers.show(sigma));
    }
    return new Buffer.PStar(sigma, pstar, growth, most);
  }

  private static double sigma(Fields fields) {
    return fields.find(SIGMA).orElseGet(() -> Buffer.sigmaOfCategory(fields.get(CATEGORY)));
  }

  private static Buffer council(Fields fields) {
    if (sigma(fields) > Buffer.Council.MAX_SIGMA) {
      throw fields.origin(SIGMA).problem("must be at most 2, where the Council's schedule caps it");
    }
    return new Buffer.Council(sigma(fields), fields.get(PSTAR));
  }

  private static Supplier<ControlRule> ramp(Fields fields) {
    if (fields.get(UPPER) < fields.get(LOWER)) {
      throw fields
          .origin(UPPER)
          .problem("must be at least lower, " + Numbers.show(fields.get(LOWER)));
    }
    Ramp ramp = new Ramp(fields.get(LOWER), fields.get(UPPER), fields.get(SCALES));
    return () -> ramp;
  }
}
