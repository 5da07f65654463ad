package dev.lafz;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "io text format.read model lexicon learn normalize sentence segment pos ner morph parse task format lab type uima cli"
              .split(" "));
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lafz");

  /** Returns the place of the longest layer name that a class lies in or below; or -1. */
  private static int layer(JavaClass type) {
    return LAYERS.stream()
        .filter(name -> (type.getPackageName() + ".").startsWith("dev.lafz." + name + "."))
        .max(Comparator.comparingInt(String::length))
        .map(LAYERS::indexOf)
        .orElse(-1);
  }

  @Test
  void everyPackageIsInALayer() {
    assertThat(CLASSES.stream().filter(type -> layer(type) < 0).map(JavaClass::getPackageName))
        .containsOnly("dev.lafz");
  }

  @Test
  void importsPointFromLaterLayersToEarlierOnes() {
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass()))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  @Test
  void thePlainLibraryNeedsNoUima() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.lafz.type..", "dev.lafz.uima..", "dev.lafz.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.uima..", "de.tudarmstadt..", "org.dkpro..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeedsNoOptionalDependency() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.lafz.cli..", "dev.lafz.format..", "dev.lafz.lab.eval")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "picocli..",
            "com.fasterxml..",
            "me.tongfei..",
            "org.apache.commons..",
            "org.apache.poi..",
            "org.jsoup..")
        .check(CLASSES);
  }
}
