package dev.lafz;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "io",
          "text",
          "model",
          "lexicon",
          "learn",
          "normalize",
          "sentence",
          "segment",
          "pos",
          "ner",
          "morph",
          "parse",
          "lab",
          "type",
          "uima",
          "format",
          "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lafz");

  private static String[] from(String layer) {
    return LAYERS.subList(LAYERS.indexOf(layer), LAYERS.size()).stream()
        .map(name -> "dev.lafz." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void importsPointFromLaterLayersToEarlierOnes() {
    for (int i = 0; i + 1 < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage("dev.lafz." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(from(LAYERS.get(i + 1)))
          .allowEmptyShould(true)
          .check(CLASSES);
    }
    slices().matching("dev.lafz.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void thePlainLibraryNeedsNoUima() {
    noClasses()
        .that()
        .resideOutsideOfPackages(from("type"))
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
        .resideInAnyPackage("picocli..", "com.fasterxml..", "me.tongfei..", "org.apache.commons..")
        .check(CLASSES);
  }
}
