package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.io.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void makeInputs() throws IOException {
    in = folder.resolve("in");
    out = folder.resolve("out");
    Files.createDirectories(in.resolve("nested"));
    Files.writeString(in.resolve("a.txt"), "وہ آیا۔");
    Files.writeString(in.resolve("nested/b.txt"), "ہم گئے۔", StandardCharsets.UTF_16LE);
  }

  private List<String> outputs() throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> out.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--threads=2", "--lines"})
  void mirrorsTheFolderPastABadDocument(String option) throws IOException {
    Files.writeString(in.resolve("bad.txt"), "%PDF-1.4");

    Run run = Run.of("annotate", in, "-o", out, option);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.txt: this is a PDF", "2 annotated, 1 failed");
    assertThat(outputs()).containsExactly("a.txt.conllu", "nested/b.txt.conllu");
  }

  @Test
  void resumeFinishesWhatAKillLeft() throws IOException {
    Run.of("annotate", in.resolve("a.txt"), "-o", out + "/");
    Files.writeString(out.resolve("a.txt.conllu"), "finished earlier");
    new AtomicFile(out.resolve("nested/b.txt.conllu")).stream().write(new byte[1 << 17]);

    assertThat(Run.of("annotate", in, "-o", out, "--resume").err())
        .contains("1 annotated, 0 failed, 1 already done");
    assertThat(outputs()).containsExactly("a.txt.conllu", "nested/b.txt.conllu");
    assertThat(out.resolve("a.txt.conllu")).hasContent("finished earlier");
    assertThat(out.resolve("nested/b.txt.conllu")).content(UTF_8).contains("# text = ہم گئے۔");
  }

  @Test
  void anOutputThatCannotBeWrittenCostsOnlyItself() throws IOException {
    Files.createDirectories(out.resolve("a.txt.conllu/in-the-way"));

    assertThat(Run.of("annotate", in, "-o", out).err())
        .contains("a.txt.conllu", "1 annotated, 1 failed");
    assertThat(outputs()).containsExactly("nested/b.txt.conllu");
  }

  @Test
  void neverWritesOverAnInput() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), in.resolve("a.txt"));

    assertThat(Run.of("annotate", in.resolve("a.txt"), "-o", link).status()).isEqualTo(2);
    assertThat(Run.of("normalize", link, "-o", in.resolve("a.txt")).status()).isEqualTo(2);
    assertThat(Run.of("annotate", in, "-o", in).status()).isEqualTo(2);
    assertThat(link).content(UTF_8).isEqualTo("وہ آیا۔");
  }

  @Test
  void anOutputFolderInsideTheInputIsNotRead() {
    Run.of("annotate", in, "-o", in.resolve("out"));

    assertThat(Run.of("annotate", in, "-o", in.resolve("out")).err()).contains("2 annotated");
  }

  @Test
  void aFailedRunLeavesAnEarlierOutputAlone() throws IOException {
    Path earlier = Files.writeString(folder.resolve("earlier"), "kept");

    assertThat(Run.of("annotate", in.resolve("missing"), "-o", earlier).err())
        .contains("missing: no such file");
    assertThat(Run.of("annotate", in.resolve("missing"), "-o", earlier, "--lines").status())
        .isEqualTo(1);
    assertThat(earlier).hasContent("kept");
  }

  @Test
  void outputIsTheSameForAnyThreadCount() throws IOException {
    String text = Files.readString(Path.of("examples/news.txt")).repeat(200);
    Run single = Run.reading(text, "annotate", "--lines", "--format", "jsonl", "--threads", 1);

    assertThat(single.out().lines()).hasSize(1000);
    assertThat(Run.reading(text, "annotate", "--lines", "--format", "jsonl", "--threads", 5))
        .isEqualTo(single);
  }

  @Test
  void threadsShareALongDocumentWithTheSameResult() throws IOException {
    String text = Files.readString(Path.of("examples/news.txt")).repeat(60);
    Run single = Run.reading(text, "annotate", "--threads", 1);

    assertThat(single.out()).contains("# sent_id = stdin-300\n");
    assertThat(Run.reading(text, "annotate", "--threads", 3)).isEqualTo(single);
  }

  @Test
  void aDocumentOverTheLimitIsRefusedWithAdvice() {
    String text = "وہ آیا۔\nیہ سطر بہت زیادہ لمبی ہے۔\nہم گئے۔\n";
    Run byLine = Run.reading(text, "annotate", "--max-chars", 10, "--lines", "--format", "jsonl");

    assertThat(Run.reading(text, "annotate", "--max-chars", 10).err())
        .contains("stdin: longer than", "--max-chars", "--lines");
    assertThat(byLine.status()).isEqualTo(1);
    assertThat(byLine.out()).contains("stdin:1", "stdin:3").doesNotContain("stdin:2");
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe,0,''",
    "No space left on device,1,lafz: standard output: No space left on device"
  })
  void aClosedPipeIsQuietAndAFullDiskIsNot(String cause, int status, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    Run run = Run.writingTo(failing, "وہ آیا۔", "annotate");

    assertThat(run.status()).isEqualTo(status);
    assertThat(run.err().strip()).isEqualTo(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "annotate --level words",
        "annotate --tagger nonesuch",
        "annotate --replace tags",
        "annotate --replace trees --no-trees",
        "annotate --resume",
        "annotate --threads 0",
        "annotate --lines -f xmi",
        "annotate --encoding nonesuch",
        "train",
        "train pos",
        "frobnicate"
      })
  void aWrongCallExitsWithTwo(String call) {
    Run run = Run.of((Object[]) call.split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("lafz: ");
  }
}
