package dev.lafz.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;

/** No class, method, engine parameter, type or flag of the release has gone. */
class ReleasedInterfaceTest {
  @Test
  void classesMembersAndEngineParametersStay() throws IOException, ReflectiveOperationException {
    List<String> recorded = Files.readAllLines(Release.file("signatures.txt"));

    assertThat(recorded).isNotEmpty();
    assertThat(Signatures.broken(recorded)).isEmpty();
  }

  @Test
  void aMissingClassOrMemberIsNoticed() throws ReflectiveOperationException {
    List<String> absent =
        List.of(
            "dev.lafz.pos.Gone class",
            "dev.lafz.text.Span public long begin()",
            "dev.lafz.text.Atoms class",
            "dev.lafz.uima.UrduPosTagger parameter modelVariant defaults to CRF");

    assertThat(Signatures.broken(absent)).isEqualTo(absent);
  }

  @Test
  void flagsStay() throws IOException {
    for (String line : Files.readAllLines(Release.file("flags.txt"))) {
      String[] cells = line.split(": ", 2);
      Run help = Run.of((Object[]) (cells[0] + " --help").split(" "));

      assertThat(help.status()).as(cells[0]).isZero();
      assertThat(List.of(cells[1].split(" ")))
          .filteredOn(flag -> !List.of(help.out().split("[^\\w-]+")).contains(flag))
          .as("the flags that '%s' has lost", cells[0])
          .isEmpty();
    }
  }

  @Test
  void typesAndTheirFeaturesStay() throws UIMAException, IOException {
    TypeSystem today = CasFactory.createCas().getTypeSystem();
    TypeDescription[] recorded =
        UIMAFramework.getXMLParser()
            .parseTypeSystemDescription(
                new XMLInputSource(Release.file("output/TypeSystem.xml").toFile()))
            .getTypes();

    assertThat(recorded).anyMatch(type -> type.getName().startsWith("dev.lafz."));
    for (TypeDescription old : recorded) {
      Type type = today.getType(old.getName());
      assertThat(type).as(old.getName()).isNotNull();
      assertThat(today.subsumes(today.getType(old.getSupertypeName()), type))
          .as(old.getName())
          .isTrue();
      for (FeatureDescription oldFeature : old.getFeatures()) {
        Feature feature = type.getFeatureByBaseName(oldFeature.getName());
        assertThat(feature).as("%s:%s", old.getName(), oldFeature.getName()).isNotNull();
        assertThat(today.subsumes(today.getType(oldFeature.getRangeTypeName()), feature.getRange()))
            .as(feature.getName())
            .isTrue();
      }
    }
  }
}
