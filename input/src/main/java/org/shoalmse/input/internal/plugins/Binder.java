package org.shoalmse.input.internal.plugins;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.shoalmse.input.internal.files.Node;
import org.shoalmse.input.internal.forms.Fields;
import org.shoalmse.input.internal.forms.Form;
import org.shoalmse.input.internal.forms.Forms;
import org.shoalmse.input.internal.forms.Key;
import org.shoalmse.input.internal.forms.Types;
import org.shoalmse.om.internal.spec.Bounds;

/**
 * Gives a mapping's values to a constructor. A parameter {@code maxChange} takes the key {@code
 * max_change}; one that is {@code Optional} may be left out; a constructor's only record takes the
 * keys of its components.
 */
public final class Binder {
  private record Slot(String key, Type type) {
    boolean isOptional() {
      return raw(type) == Optional.class
          || type == OptionalDouble.class
          || type == OptionalInt.class;
    }
  }

  private final Map<Class<?>, Form<? extends Supplier<?>>> parts;

  private Binder(Map<Class<?>, Form<? extends Supplier<?>>> parts) {
    this.parts = parts;
  }

  /** New instances of the user's class that a mapping names, with its other keys as settings. */
  public static <T> Supplier<T> own(
      Plugins plugins,
      Class<T> kind,
      Node node,
      Collection<String> builtIn,
      Map<Class<?>, Form<? extends Supplier<?>>> parts) {
    Supplier<Object> instances =
        bind(
            plugins.find(node.find(Types.TYPE).orElseThrow(), List.of(kind), builtIn),
            node.keeping(key -> !key.equals(Types.TYPE)),
            parts);
    return () -> kind.cast(instances.get());
  }

  /** Every key that some constructor of a class takes. */
  public static Set<String> keys(Class<?> type, Node place) {
    return constructors(type).stream()
        .flatMap(constructor -> slots(constructor, place).stream())
        .map(Slot::key)
        .collect(Collectors.toSet());
  }

  /**
   * A source of new instances. One is made at once, so that the class's own checks are reported
   * now.
   *
   * @param parts the forms of the parts of a procedure that it may take, by their type
   */
  public static Supplier<Object> bind(
      Class<?> type, Node settings, Map<Class<?>, Form<? extends Supplier<?>>> parts) {
    Supplier<Object> source = new Binder(parts).instances(type, settings);
    try {
      requireNonNull(source.get());
    } catch (IllegalStateException | LinkageError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw settings.problem(
          "is refused by "
              + type.getSimpleName()
              + ": "
              + (cause instanceof IllegalArgumentException ? cause.getMessage() : cause));
    }
    return source;
  }

  private Supplier<Object> instances(Class<?> type, Node settings) {
    Set<String> given = settings.entries().keySet();
    Constructor<?> constructor =
        constructors(type).stream()
            .min(
                Comparator.comparingLong(
                        (Constructor<?> one) -> misfit(slots(one, settings), given))
                    .thenComparing(Constructor::toString))
            .orElseThrow(
                () ->
                    settings.problem(
                        "names "
                            + type.getSimpleName()
                            + ", whose constructors are all private; make one public"));
    List<Supplier<Object>> arguments =
        takesOneRecord(constructor)
            ? List.of(instances(constructor.getParameterTypes()[0], settings))
            : arguments(slots(constructor, settings), type, settings);
    constructor.setAccessible(true);
    return () -> {
      try {
        return constructor.newInstance(arguments.stream().map(Supplier::get).toArray());
      } catch (InvocationTargetException e) {
        throw new IllegalStateException(
            "the constructor of " + type.getSimpleName() + " threw " + e.getCause(), e.getCause());
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(type.getSimpleName() + " cannot be made", e);
      }
    };
  }

  private List<Supplier<Object>> arguments(List<Slot> slots, Class<?> type, Node settings) {
    List<Key<?>> keys = new ArrayList<>();
    List<Function<Fields, Supplier<Object>>> readers = new ArrayList<>();
    for (Slot slot : slots) {
      Key<Supplier<Object>> key =
          Key.of(
              slot.key,
              form(slot.type, settings),
              "It is a parameter of " + type.getSimpleName() + "'s constructor.");
      keys.add(slot.isOptional() ? key : key.required());
      readers.add(
          fields ->
              fields
                  .find(key)
                  .orElse(
                      () ->
                          slot.type == OptionalDouble.class
                              ? OptionalDouble.empty()
                              : slot.type == OptionalInt.class
                                  ? OptionalInt.empty()
                                  : Optional.empty()));
    }
    Fields fields = Forms.fields(type.getSimpleName(), keys).read(settings);
    return readers.stream().map(reader -> reader.apply(fields)).toList();
  }

  /** Values come as sources, so that no two instances share an array or a list. */
  private Form<Supplier<Object>> form(Type type, Node place) {
    Class<?> raw = raw(type);
    Form<? extends Supplier<?>> part = parts.get(raw);
    if (part != null) {
      return part.map(source -> source::get);
    }
    Form<Double> number = Forms.number(Bounds.ANY);
    Form<Integer> integer = Forms.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    Map<Class<?>, Form<?>> scalars =
        Map.of(
            Double.class,
            number,
            Integer.class,
            integer,
            Long.class,
            Forms.whole(-(1L << 53), 1L << 53),
            Boolean.class,
            Forms.FLAG,
            String.class,
            Forms.TEXT,
            OptionalDouble.class,
            number.map(OptionalDouble::of),
            OptionalInt.class,
            integer.map(OptionalInt::of));
    Form<?> scalar =
        raw.isEnum()
            ? constants(raw)
            : scalars.get(java.lang.invoke.MethodType.methodType(raw).wrap().returnType());
    if (scalar != null) {
      return scalar.map(value -> () -> value);
    }
    if (raw == double[].class) {
      return Forms.list(number)
          .map(values -> () -> values.stream().mapToDouble(Double::doubleValue).toArray());
    }
    if (raw.isRecord()) {
      return Forms.mapOf("key", Forms.anything("a value"))
          .mapAt((entries, node) -> instances(raw, node));
    }
    Type[] items =
        type instanceof ParameterizedType generic ? generic.getActualTypeArguments() : new Type[0];
    if (raw == Optional.class && items.length == 1) {
      return form(items[0], place).map(value -> () -> Optional.of(value.get()));
    }
    if (raw == List.class && items.length == 1) {
      return Forms.list(form(items[0], place))
          .map(values -> () -> values.stream().map(Supplier::get).toList());
    }
    if (raw == Map.class && items.length == 2 && items[0] == String.class) {
      return Forms.mapOf("name", form(items[1], place))
          .map(
              values ->
                  () -> {
                    Map<String, Object> map = new LinkedHashMap<>();
                    values.forEach(
                        (name, value) -> map.put(name.text().orElseThrow(), value.get()));
                    return map;
                  });
    }
    throw place.problem(
        "needs a setting of type "
            + type.getTypeName()
            + ", which YAML cannot give; use numbers, text, flags, enums, records, the parts of a"
            + " procedure, or lists, maps and optionals of them");
  }

  private static Form<Object> constants(Class<?> type) {
    List<Object> constants = List.of(type.getEnumConstants());
    List<String> words =
        constants.stream().map(constant -> Forms.word((Enum<?>) constant)).toList();
    return Forms.words(words.toArray(String[]::new))
        .map(word -> constants.get(words.indexOf(word)));
  }

  private static List<Constructor<?>> constructors(Class<?> type) {
    return Arrays.stream(type.getDeclaredConstructors())
        .filter(
            one ->
                !one.isSynthetic() && (type.isRecord() || !Modifier.isPrivate(one.getModifiers())))
        .toList();
  }

  private static boolean takesOneRecord(Constructor<?> constructor) {
    return constructor.getParameterCount() == 1
        && constructor.getParameterTypes()[0].isRecord()
        && constructor.getParameterTypes()[0] != constructor.getDeclaringClass();
  }

  private static List<Slot> slots(Constructor<?> constructor, Node place) {
    if (takesOneRecord(constructor)) {
      return Arrays.stream(constructor.getParameterTypes()[0].getRecordComponents())
          .map(part -> new Slot(key(part.getName()), part.getGenericType()))
          .toList();
    }
    if (Arrays.stream(constructor.getParameters())
        .anyMatch(parameter -> !parameter.isNamePresent())) {
      throw place.problem(
          "names "
              + constructor.getDeclaringClass().getSimpleName()
              + ", whose parameters have lost their names; compile it with -parameters, or put its"
              + " settings in a record");
    }
    return Arrays.stream(constructor.getParameters())
        .map(parameter -> new Slot(key(parameter.getName()), parameter.getParameterizedType()))
        .toList();
  }

  private static long misfit(List<Slot> slots, Set<String> given) {
    Set<String> keys = slots.stream().map(Slot::key).collect(Collectors.toSet());
    return 2 * given.stream().filter(key -> !keys.contains(key)).count()
        + slots.stream().filter(slot -> !slot.isOptional() && !given.contains(slot.key)).count();
  }

  private static String key(String javaName) {
    return javaName.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  private static Class<?> raw(Type type) {
    return type instanceof ParameterizedType generic
        ? (Class<?>) generic.getRawType()
        : type instanceof Class<?> plain ? plain : Object.class;
  }
}
