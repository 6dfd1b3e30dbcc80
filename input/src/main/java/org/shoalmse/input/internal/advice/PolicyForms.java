package org.shoalmse.input.internal.advice;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shoalmse.assess.Assessment;
import org.shoalmse.assess.internal.model.BuiltInAssessment;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.files.Spelling;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Types;
import org.shoalmse.input.internal.plugins.Binder;
import org.shoalmse.input.internal.plugins.Plugins;
import org.shoalmse.mp.Buffer;
import org.shoalmse.mp.ControlRule;
import org.shoalmse.mp.Limit;
import org.shoalmse.mp.Outlook;
import org.shoalmse.mp.internal.CouncilBuffer;
import org.shoalmse.mp.internal.HarvestPolicy;
import org.shoalmse.mp.internal.LimitRule;
import org.shoalmse.mp.internal.PStarBuffer;
import org.shoalmse.mp.internal.Ramp;
import org.shoalmse.numerics.internal.Numbers;
import org.shoalmse.om.internal.Origin;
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
  private static final List<Form<Limit>> LIMITS =
      List.of(
          Forms.words("msy").map(word -> Limit.msy()),
          Forms.section(
              "limit by SPR",
              fields ->
                  fields.get(SOLVE).equals("exact")
                      ? Limit.spr(fields.get(SPR)).times(fields.get(FRACTION))
                      : new LimitRule.SprOnGrid(fields.get(SPR)),
              SPR,
              SOLVE,
              FRACTION),
          Forms.section("limit by MSY", PolicyForms::msy, MSY, FRACTION),
          Forms.section(
              "limit by F",
              fields -> Limit.constantF(fields.get(F)).times(fields.get(FRACTION)),
              F,
              FRACTION));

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
  public static final Key<Double> PSTAR =
      Key.of(
              "pstar",
              Forms.number(Bounds.above(0).atMost(0.5)),
              "P*, the accepted probability of exceeding the true OFL.")
          .orElse("0.45");
  public static final Key<Double> GROWTH =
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
  private static final Form<Buffer> FIXED =
      Forms.number(Bounds.above(0).atMost(1)).map(Buffer::fixed);

  public static final Key<Double> LOWER =
      Key.of(
              "lower",
              Forms.number(Bounds.FRACTION),
              "The depletion at which directed fishing stops.")
          .required();
  public static final Key<Double> UPPER =
      Key.of(
              "upper",
              Forms.number(Bounds.FRACTION),
              "The depletion from which the whole ABC may be taken.")
          .required();
  private static final Key<Ramp.On> SCALES =
      Key.of(
              "scales",
              Forms.words("catch", "f").map(word -> word.equals("f") ? Ramp.On.F : Ramp.On.CATCH),
              "What falls in a straight line between them.")
          .orElse("catch");

  /** Reads a mapping that names a user's class. */
  interface OwnClasses {
    <T> Supplier<T> read(Class<T> kind, Node node, Collection<String> builtIn);
  }

  private final Key<Limit> limit;
  private final Key<Function<Fields, Buffer>> buffer;
  private final Form<Buffer> bufferAlone;
  private final Key<Supplier<ControlRule>> rule;

  PolicyForms(OwnClasses own) {
    limit =
        Key.of(
            "limit",
            Forms.oneOf(
                Stream.concat(LIMITS.stream(), Stream.of(ownOnly("limit", Limit.class, own)))
                    .toList()),
            "The F whose catch is the OFL; by default that of an SPR of 0.5, or F_MSY for an"
                + " assessment that is not known to have ages.");
    buffer =
        Key.of(
                "buffer",
                Forms.<Function<Fields, Buffer>>oneOf(
                    List.of(
                        Forms.words("pstar", "council")
                            .map(
                                word ->
                                    word.equals("council")
                                        ? PolicyForms::council
                                        : PolicyForms::pstar),
                        FIXED.map(fixed -> fields -> fixed),
                        ownOnly("buffer", Buffer.class, own).map(users -> fields -> users))),
                "ABC over OFL: from P*, from the Council's own schedule, or a fixed fraction.")
            .orElse("pstar");
    Types<Buffer> buffers =
        new Types<Buffer>("buffer")
            .add(
                "pstar",
                "From P*.",
                PolicyForms::pstar,
                List.of(SIGMA, CATEGORY, PSTAR, GROWTH, MAX_SIGMA))
            .add(
                "council",
                "The Council's own schedule.",
                PolicyForms::council,
                List.of(SIGMA, CATEGORY, PSTAR));
    Form<Buffer> typed =
        buffers.orOwn(
            List.of(), (node, type) -> own.read(Buffer.class, node, buffers.names()).get());
    bufferAlone =
        new Form<>(
            typed.shape(),
            node ->
                (node.text().filter(text -> Spelling.number(text).isPresent()).isPresent()
                        ? FIXED
                        : typed)
                    .read(node));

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
                    List.of(), (node, type) -> own.read(ControlRule.class, node, rules.names())),
                "From ABC to ACL.")
            .orElse("40-10");
  }

  /** New instances of a user's class that takes no part of a procedure. */
  public static <T> Supplier<T> own(
      Plugins plugins, Class<T> kind, Node node, Collection<String> builtIn) {
    return Binder.own(plugins, kind, node, builtIn, Map.of());
  }

  private static <T> Form<T> ownOnly(String title, Class<T> kind, OwnClasses own) {
    return new Types<T>(title)
        .orOwn(List.of(), (node, type) -> own.read(kind, node, List.of()).get());
  }

  Map<Class<?>, Form<? extends Supplier<?>>> asSettings() {
    return Map.of(
        Limit.class, limit.form().<Supplier<Limit>>map(shared -> () -> shared),
        Buffer.class, bufferAlone.<Supplier<Buffer>>map(shared -> () -> shared),
        ControlRule.class, rule.form());
  }

  public List<Key<?>> keys() {
    return List.of(limit, buffer, SIGMA, CATEGORY, PSTAR, GROWTH, MAX_SIGMA, rule);
  }

  /**
   * A source of the policy that a mapping gives for an assessment, once the two are seen to suit.
   *
   * @param origin of the assessment
   */
  public Supplier<HarvestPolicy> read(
      Fields fields, Assessment assessment, Origin origin, HarvestPolicy.Status status) {
    LimitRule rate =
        LimitRule.of(
            fields
                .find(limit)
                .orElse(
                    assessment instanceof BuiltInAssessment model && model.hasAges()
                        ? Limit.spr(0.5)
                        : Limit.msy()));
    Buffer fraction = fields.get(buffer).apply(fields);
    Supplier<ControlRule> rules = fields.get(rule);
    HarvestPolicy policy = new HarvestPolicy(rate, fraction, Outlook::abc, status);
    if (policy.lacksAges(assessment)) {
      throw fields.origin(limit).problem(HarvestPolicy.NO_AGES);
    }
    if (policy.lacksPope(assessment)) {
      throw origin.problem(HarvestPolicy.NO_POPE);
    }
    return () -> new HarvestPolicy(rate, fraction, rules.get(), status);
  }

  private static Limit msy(Fields fields) {
    fields.get(MSY);
    return Limit.msy().times(fields.get(FRACTION));
  }

  private static Buffer pstar(Fields fields) {
    return pstar(fields, sigma(fields), Double.POSITIVE_INFINITY);
  }

  /** A mapping's P* buffer at this sigma, with its {@code max_sigma} or else the usual one. */
  public static PStarBuffer pstar(Fields fields, double sigma, double usualMaxSigma) {
    double pstar = fields.get(PSTAR);
    double growth = fields.get(GROWTH);
    fields.refuseIf(growth == 0, MAX_SIGMA, "sigma does not grow");
    double most = fields.find(MAX_SIGMA).orElse(Math.max(sigma, usualMaxSigma));
    if (most < sigma) {
      throw fields.origin(MAX_SIGMA).problem("must be at least sigma, " + Numbers.show(sigma));
    }
    return new PStarBuffer(sigma, pstar, growth, most);
  }

  private static double sigma(Fields fields) {
    return fields.find(SIGMA).orElseGet(() -> CouncilBuffer.sigmaOfCategory(fields.get(CATEGORY)));
  }

  private static Buffer council(Fields fields) {
    if (sigma(fields) > CouncilBuffer.MAX_SIGMA) {
      throw fields.origin(SIGMA).problem("must be at most 2, where the Council's schedule caps it");
    }
    return new CouncilBuffer(sigma(fields), fields.get(PSTAR));
  }

  private static Supplier<ControlRule> ramp(Fields fields) {
    Ramp ramp = ramp(fields, SCALES);
    return () -> ramp;
  }

  /** The ramp between a mapping's {@code lower} and {@code upper}. */
  public static Ramp ramp(Fields fields, Key<Ramp.On> scales) {
    if (fields.get(UPPER) < fields.get(LOWER)) {
      throw fields
          .origin(UPPER)
          .problem("must be at least lower, " + Numbers.show(fields.get(LOWER)));
    }
    return new Ramp(fields.get(LOWER), fields.get(UPPER), fields.get(scales));
  }
}
