package dev.lafz.lab.standoff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.PublicData;
import dev.lafz.io.AtomicFile;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandOffTest {
  private static final Path LABELS = Path.of("models/treebank");
  private static final String SENTENCE =
      """
      # newpar id = tale-2.4
      # sent_id = tale-2.4-1
      # text = لڑکے  آئے۔
      1\tلڑکے\tلڑکا\tNOUN\tNN\tNumber=Plur\t2\tnsubj\t_\t_
      2\tآئے\tآنا\tVERB\tVBF\t_\t0\troot\t_\tSpaceAfter=No
      3\t۔\t۔\tPUNCT\tPU\t_\t2\tpunct\t_\t_

      """;

  @TempDir Path folder;

  @Test
  void theCommittedLabelsRestoreTheTreebankByteForByte() throws IOException {
    Path data = PublicData.folder();

    StandOff.restore(LABELS, data, folder);

    assertSameFiles(folder, data.resolve("treebank"));
  }

  @Test
  void packedLabelsHoldNoTextAndRestoreIt() throws IOException {
    Path labels = packed();

    assertThat(String.join("\n", TextReader.lines(labels.resolve("words.tsv.gz"))))
        .contains("0\t4\t3,0,ا\tNOUN", "2\t3\t1,0,نا\tVERB")
        .doesNotContain("لڑک");
    StandOff.restore(labels, folder, folder.resolve("again"));
    assertSameFiles(folder.resolve("again"), folder.resolve("treebank"));
  }

  @Test
  void aChangedSourceIsNamed() throws IOException {
    Path labels = packed();
    write("text/storybooks.txt", "علی سویا\nپھر بکرے  آئے۔\n");

    assertThatThrownBy(() -> StandOff.restore(labels, folder, folder.resolve("again")))
        .hasMessageContainingAll("storybooks.txt", "2", "not the text that was labelled");
    assertThat(folder.resolve("again")).doesNotExist();
  }

  @Test
  void aCorrectionIsNeitherOverwrittenNorPackedInPart() throws IOException {
    Path labels = packed();
    String corrected = SENTENCE.replace("# text", "# note = checked\n# text");
    Path file = write("treebank/train.conllu", corrected);

    assertThatThrownBy(() -> StandOff.restore(labels, folder, folder.resolve("treebank")))
        .hasMessageContaining("differs from the labels");
    assertThat(Files.readString(file)).isEqualTo(corrected);
    assertThatThrownBy(() -> StandOff.pack(folder.resolve("treebank"), folder, labels))
        .hasMessageContainingAll("train.conllu", "3", "would not restore");
  }

  @Property(tries = 300, seed = "1")
  void anEditGivesItsLemmaBack(
      @ForAll @Chars({'ا', 'ب', ',', '='}) @StringLength(max = 5) String form,
      @ForAll @Chars({'ا', 'ب', ',', '='}) @StringLength(max = 5) String lemma) {
    assertThat(Edit.apply(Edit.between(form, lemma), form)).isEqualTo(lemma);
  }

  private Path packed() throws IOException {
    write("text/storybooks.txt", "علی سویا\nپھر لڑکے  آئے۔\n");
    write("treebank/train.conllu", SENTENCE);
    write("treebank/train.tsv", "tale-2.4\tلڑکے  آئے۔\n");
    write("treebank/entities.tsv", "id\tbegin\tend\ttype\ntale-1\t0\t3\tPER\n");
    write("treebank/entities-text.tsv", "tale-1\tعلی سویا\n");
    write("treebank/GUIDE.md", "# Guide\n");
    StandOff.pack(folder.resolve("treebank"), folder, folder.resolve("labels"));
    return folder.resolve("labels");
  }

  private Path write(String name, String content) throws IOException {
    AtomicFile.write(folder.resolve(name), content.getBytes(UTF_8));
    return folder.resolve(name);
  }

  private static void assertSameFiles(Path found, Path expected) throws IOException {
    try (Stream<Path> files = Files.list(expected)) {
      assertThat(files)
          .hasSize(5)
          .allSatisfy(
              file ->
                  assertThat(Files.mismatch(found.resolve(file.getFileName()), file))
                      .as("%s", file)
                      .isEqualTo(-1));
    }
  }
}
