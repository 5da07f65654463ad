package dev.lafz.pos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

class TagMappingTest {
  private static final String DKPRO = "classpath:/org/dkpro/core/api/lexmorph/tagset/";

  @TempDir Path folder;

  private TagMapping load(String content) throws IOException {
    return TagMapping.load(Files.writeString(folder.resolve("tags.map"), content).toString());
  }

  @Test
  void readsAllOfDkprosOwn() throws IOException {
    Resource[] maps =
        new PathMatchingResourcePatternResolver()
            .getResources(DKPRO.replace(":", "*:") + "*-pos.map");

    assertThat(maps)
        .hasSizeGreaterThan(40)
        .allSatisfy(map -> TagMapping.load(DKPRO + map.getFilename()));
    assertThat(TagMapping.load(DKPRO + "en-ptb-pos.map").coarse("NNS", "")).isEqualTo("NOUN");
  }

  @Test
  void followsTheRulesOfPropertiesFiles() throws IOException {
    TagMapping mapping =
        load(
            """
        ! a comment \\
        A : POS_NOUN
        B POS_\\
            VERB
        \\u0043\\ C=POS_CONJ
        D:E=ADJ
        ٹیگ\tPUNCT
        *=POS
        """);

    assertThat(
            Stream.of("A", "B", "C C", "D:E", "ٹیگ", "other").map(tag -> mapping.coarse(tag, "")))
        .containsExactly("NOUN", "VERB", "CCONJ", "ADJ", "PUNCT", "X");
  }

  @Test
  void followsARedirectButNotInACircle() throws IOException {
    assertThat(load("__META_REDIRECT__=" + DKPRO + "en-ptb-pos.map").coarse("VBZ", ""))
        .isEqualTo("VERB");
    assertThatThrownBy(() -> load("__META_REDIRECT__=" + folder.resolve("tags.map").toUri()))
        .hasMessageContaining("leads back to itself");
  }

  @Test
  void namesTheLineOfAMistake() {
    assertThatThrownBy(() -> load("A=\\\n NOUN\nB=NUON\n"))
        .hasMessageContaining("tags.map:3: expected TAG=TYPE");
  }
}
