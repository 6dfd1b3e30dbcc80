package org.shoalmse.cli.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.shoalmse");

  private static String[] packages(String names) {
    return Arrays.stream(names.split(" "))
        .map(name -> "org.shoalmse." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "om, om",
    "assess, assess om",
    "mp, mp assess om",
    "metrics, metrics",
    "input, input mp assess om",
    "experiment, experiment input metrics mp assess om",
    "forecast, forecast input metrics mp assess om",
    "web, web forecast input metrics mp assess om"
  })
  void dependenciesRunOneWay(String module, String allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.shoalmse..").and(not(resideInAnyPackage(packages(allowed)))))
        .check(CLASSES);
  }

  @Test
  void aProcedureCannotSeeTheTruth() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("assess mp"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            packages(
                "om.internal.truth om.internal.model om.internal.spec om.internal.observe"
                    + " om.internal.random"))
        .check(CLASSES);
  }

  @Test
  void theScienceDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("om assess mp"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..", "java.nio..", "java.net..", "com.fasterxml..", "org.yaml..")
        .check(CLASSES);
  }

  @Test
  void theOfferedTypesShowNothingInternal() {
    List<String> signatures =
        CLASSES.stream()
            .filter(
                type ->
                    !type.getPackageName().contains(".internal")
                        && Modifier.isPublic(type.reflect().getModifiers()))
            .flatMap(
                type ->
                    Stream.concat(
                        Arrays.stream(type.reflect().getMethods()),
                        Arrays.stream(type.reflect().getConstructors())))
            .map(member -> member.toGenericString())
            .toList();
    assertThat(signatures)
        .hasSizeGreaterThan(50)
        .noneMatch(signature -> signature.contains(".internal"));
  }
}
