package dev.lafz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The plain pipeline, which needs no UIMA, says what the engines say. */
class TwoWaysTest {
  private static void assertSameThroughXmi(String text, String level) {
    String xmi =
        Run.reading(text, "annotate", "--encoding", "UTF-8", "--level", level, "-f", "xmi").out();
    for (String format : List.of("conllu", "jsonl")) {
      Run plain =
          Run.reading(text, "annotate", "--encoding", "UTF-8", "--level", level, "-f", format);

      assertThat(plain.out()).isNotEmpty();
      assertThat(Run.reading(xmi, "annotate", "--level", level, "-f", format)).isEqualTo(plain);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"typed", "morpheme", "word", "compound"})
  void onNews(String level) throws IOException {
    assertSameThroughXmi(Files.readString(Path.of("examples/news.txt")), level);
  }

  /** Leaves out what XML cannot hold. */
  @Provide
  Arbitrary<String> texts() {
    return Texts.any()
        .list()
        .ofSize(30)
        .map(parts -> String.join("", parts).replaceAll("[\\p{Cs}\\p{Cn}\\p{Cc}&&[^\\n\\t]]", ""));
  }

  @Property(seed = "1", tries = 4)
  void onAnyText(@ForAll("texts") String text) {
    assertSameThroughXmi("وہ گیا۔ " + text, "word");
  }

  @Test
  void withoutXmiNoClassOfUimaIsLoaded(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Lafz.class.getName(),
                "annotate",
                "examples/news.txt",
                "-o",
                folder.resolve("news.conllu").toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    assertThat(process.waitFor()).isZero();
    assertThat(Files.readAllLines(log))
        .anyMatch(line -> line.contains(" dev.lafz.task.Pipeline "))
        .noneMatch(line -> line.contains(" org.apache.uima.") || line.contains(" dev.lafz.uima."));
  }
}
