package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NormalizeTest {
  @TempDir Path folder;

  @Test
  void aFolderIsMirroredAndABrokenInputLeavesNoOutput() throws IOException {
    Path in = Files.createDirectories(folder.resolve("in/deep")).getParent();
    Files.writeString(in.resolve("a.txt"), "\u0643تاب\n");
    Files.writeString(in.resolve("deep/b.csv"), "id,text\n1,\u0643ل\n2,\"x\n3,آج\n");
    Files.writeString(in.resolve("c.pdf"), "%PDF-1.7");
    Path out = folder.resolve("out");

    Run run = Run.of("normalize", in, "-o", out + "/");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("b.csv:3: a quote", "c.pdf: this is a PDF");
    assertThat(out.resolve("a.txt")).content(UTF_8).isEqualTo("کتاب\n");
    assertThat(out.resolve("deep/b.csv.txt")).content(UTF_8).isEqualTo("کل\nآج\n");
    assertThat(out.resolve("c.pdf.txt")).doesNotExist();
  }

  @Test
  void noInputIsOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "\u0643");

    assertThat(Run.of("normalize", folder, "-o", folder).status()).isEqualTo(2);
    assertThat(Run.of("normalize", file, "-o", folder).status()).isEqualTo(2);
    assertThat(file).content(UTF_8).isEqualTo("\u0643");
  }

  @Test
  void aFormatIsKnownInAPipeUnlessTextIsAskedFor() {
    assertThat(Run.reading("<p>a</p><p>b</p>", "normalize").out()).isEqualTo("a\n\nb\n");
    assertThat(Run.reading("<p>a</p>", "normalize", "--from", "text").out())
        .isEqualTo("<p>a</p>\n");
  }
}
