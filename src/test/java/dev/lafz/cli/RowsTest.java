package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables through {@code annotate}. */
class RowsTest {
  private static final String ROWS =
      """
      {"id": "a<1>", "text": "وہ آیا۔", "likes": 3, "by": {"name": "q\\"\u2028"}, "note": "x\\ny"}
      {"id": "broken", "text": "وہ
      {"id": "b", "text": "ہم گئے۔"}
      """;

  @TempDir Path folder;

  private Path table() throws IOException {
    return Files.writeString(folder.resolve("posts.jsonl"), ROWS);
  }

  @Test
  void otherFieldsComeAlongAndABrokenRowCostsOnlyItself() throws IOException {
    Run run = Run.of("annotate", table(), "-f", "jsonl");
    List<String> lines = run.out().lines().toList();
    JsonNode first = new ObjectMapper().readTree(lines.get(0));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("posts.jsonl", "2").hasLineCount(1);
    assertThat(run.out()).doesNotContain("\u2028");
    assertThat(lines).hasSize(2);
    assertThat(first.get("id").asText()).isEqualTo("a<1>");
    assertThat(first.at("/meta/likes").isInt()).isTrue();
    assertThat(first.at("/meta/by/name").asText()).isEqualTo("q\"\u2028");
    assertThat(first.at("/meta/note").asText()).isEqualTo("x\ny");
  }

  @ParameterizedTest
  @CsvSource({"conllu,'# newdoc id = a<1>'", "text,'# id = a<1>'", "html,>a&lt;1&gt;</h2>"})
  void everyFormatHasTheId(String format, String id) throws IOException {
    assertThat(Run.of("annotate", table(), "-f", format).out()).contains(id);
    assertThat(Run.of("annotate", table(), "-f", format, "--lines").out()).contains(id);
  }

  @Test
  void xmiHasAFileForEachRow() throws IOException {
    Path out = folder.resolve("out");

    assertThat(Run.of("annotate", table(), "-f", "xmi").err()).contains("name an output folder");
    Run.of("annotate", table(), "-f", "xmi", "-o", out + "/");
    assertThat(out.resolve("posts.jsonl.xmi").toFile().list())
        .containsExactlyInAnyOrder("1.xmi", "3.xmi", "TypeSystem.xml");
    assertThat(out.resolve("posts.jsonl.xmi/3.xmi")).content(UTF_8).contains("documentId=\"b\"");
  }
}
