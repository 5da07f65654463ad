package dev.lafz.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.ner.Gazetteer;
import dev.lafz.segment.UserWords;
import dev.lafz.segment.WordSegmenter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserListsTest {
  @TempDir Path folder;

  private String list(String content) throws IOException {
    return Files.writeString(folder.resolve("فہرست #1.csv"), content).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "لاہور\tLOC\n# a, b\nعلی خان\t\tPER\n",
        "لاہور,LOC\nعلی خان,PER",
        "LOC;لاہور\nPER;علی خان",
        "\"name\",\"type\"\n\"لاہور\",\"LOC\"\n\"علی خان\",\"person\"",
        "My names,,,\n,,,\nno,english,label,urdu\n1,Lahore,LOC,لاہور\n2,Ali,PER,علی خان",
        "نام,قسم\nلاہور,LOC\nعلی خان,PER",
        "لاہور,Lahore,LOC,\"a, b\"\nعلی خان,Ali,PER"
      })
  void aGazetteerIsTheSameHoweverItWasSaved(String content) throws IOException {
    assertThat(Gazetteer.load(list(content)).namesByType())
        .containsExactly(List.of("علی خان"), List.of("لاہور"));
  }

  @Test
  void aGazetteerMayHaveLatinNamesCommasAndItsOwnTypes() throws IOException {
    assertThat(Gazetteer.load(list("Acme, Inc\tfirm\nPanadol\tdrug\n")).namesByType())
        .containsExactly(List.of("Acme, Inc"), List.of("Panadol"));
    assertThatThrownBy(() -> Gazetteer.load(list("لاہور,LOC\n\nعلی\n")))
        .hasMessageContaining(".csv:3: expected a name");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "کل رات\n",
        "word\n\"کل رات\"\n",
        "count;term\n3;کل رات\n",
        "لفظ,معنی\nکل رات,گزری شب\n",
        "کل رات\t12\n"
      })
  void aWordListIsTheSameHoweverItWasSaved(String content) throws IOException {
    WordSegmenter segmenter = WordSegmenter.shipped().with(UserWords.load(list(content)));

    assertThat(segmenter.segment("وہ کل رات آیا").tokens()).hasSize(3);
  }

  @Test
  void aFileUrlMayHoldUrduAndSpaces() throws IOException {
    Path file = Path.of(list("x"));

    for (String url : List.of("file://" + file, "file:" + file, file.toUri().toString())) {
      assertThat(Locations.lines(url)).containsExactly("x");
    }
  }
}
