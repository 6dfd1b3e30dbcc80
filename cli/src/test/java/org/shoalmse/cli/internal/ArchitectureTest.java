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
    "numerics, ''",
    "om, numerics",
    "assess, om numerics",
    "mp, assess om numerics",
    "forecast, mp assess om numerics",
    "plot, ''",
    "metrics, plot numerics",
    "input, metrics plot forecast mp assess om numerics",
    "importers, input metrics plot forecast mp assess om numerics",
    "experiment, importers input metrics plot mp assess om numerics",
    "reports, importers input metrics plot forecast mp assess om numerics",
    "web, reports input metrics plot forecast mp assess om numerics"
  })
  void dependenciesRunOneWay(String module, String allowed) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.shoalmse..")
                .and(not(resideInAnyPackage(packages(module + " " + allowed)))))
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
                    + " numerics.internal.random"))
        .check(CLASSES);
  }

  @Test
  void theScienceDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("numerics om assess mp forecast"))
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
