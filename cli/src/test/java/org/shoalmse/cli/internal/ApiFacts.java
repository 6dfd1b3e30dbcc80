package org.shoalmse.cli.internal;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a program may rely on in some types, as lines of the form {@code type: fact}. A compatible
 * change only adds lines, except that it may drop a demand and may not add one.
 */
final class ApiFacts {
  private static final String DEMAND = ": must be given ";
  private static final String OPEN = ": may be implemented or extended";

  private ApiFacts() {}

  static SortedSet<String> of(Collection<Class<?>> types) {
    return types.stream()
        .flatMap(type -> facts(type).map(fact -> type.getName() + fact))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The changes that could break a program written against the released facts. */
  static List<String> breaks(Set<String> released, Set<String> now) {
    return Stream.concat(
            released.stream()
                .filter(fact -> !now.contains(fact) && !fact.contains(DEMAND))
                .map(fact -> "lost " + fact),
            now.stream()
                .filter(fact -> fact.contains(DEMAND) && !released.contains(fact))
                .filter(fact -> released.contains(fact.substring(0, fact.indexOf(':')) + OPEN))
                .map(fact -> "new " + fact))
        .toList();
  }

  private static Stream<String> facts(Class<?> type) {
    boolean open =
        !Modifier.isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface() || constructors(type).findAny().isPresent());
    String kind = type.isInterface() ? "an interface" : type.isEnum() ? "an enum" : "a class";
    String made = Modifier.isAbstract(type.getModifiers()) ? ": has super" : ": has new";
    return Stream.of(
            Stream.of(": is " + kind + variables(type.getTypeParameters())),
            open ? Stream.of(OPEN) : Stream.<String>empty(),
            supertypes(type).map(parent -> ": is a " + parent.getTypeName()),
            constructors(type).map(one -> made + parameters(one)),
            Arrays.stream(type.getFields()).map(ApiFacts::field),
            Arrays.stream(type.getMethods())
                .filter(one -> one.getDeclaringClass().getName().startsWith("org.shoalmse."))
                .filter(one -> !one.isSynthetic() && !isObjects(one))
                .flatMap(one -> method(one, open)))
        .flatMap(some -> some);
  }

  private static Stream<Type> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.of(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
        .filter(Objects::nonNull)
        .filter(parent -> parent != Object.class && !parent.getTypeName().contains(".internal"));
  }

  private static Stream<Executable> constructors(Class<?> type) {
    return Arrays.<Executable>stream(type.getDeclaredConstructors())
        .filter(one -> (one.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
  }

  private static boolean isObjects(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            one ->
                one.getName().equals(method.getName())
                    && Arrays.equals(one.getParameterTypes(), method.getParameterTypes()));
  }

  private static String field(Field field) {
    return ": has "
        + (Modifier.isStatic(field.getModifiers()) ? "static " : "")
        + (Modifier.isFinal(field.getModifiers()) ? "final " : "")
        + field.getGenericType().getTypeName()
        + " "
        + field.getName();
  }

  private static Stream<String> method(Method method, boolean open) {
    int modifiers = method.getModifiers();
    String call = method.getName() + parameters(method);
    String has =
        ": has "
            + (Modifier.isStatic(modifiers) ? "static " : "")
            + (open && Modifier.isFinal(modifiers) ? "final " : "")
            + call
            + variables(method.getTypeParameters())
            + " -> "
            + method.getGenericReturnType().getTypeName();
    return open && Modifier.isAbstract(modifiers) ? Stream.of(has, DEMAND + call) : Stream.of(has);
  }

  private static String parameters(Executable member) {
    String list = names(member.getGenericParameterTypes());
    String thrown = names(member.getGenericExceptionTypes());
    return "("
        + (member.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list)
        + (thrown.isEmpty() ? ")" : ") throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return Arrays.stream(variables)
        .map(one -> " <" + one.getName() + " extends " + names(one.getBounds()) + ">")
        .collect(Collectors.joining());
  }

  private static String names(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}
