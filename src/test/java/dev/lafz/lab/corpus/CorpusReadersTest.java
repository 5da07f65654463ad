package dev.lafz.lab.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.io.BadInputException;
import dev.lafz.ner.Entity;
import dev.lafz.ner.Gazetteer;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.pos.TagMapping;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.segment.UserWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusReadersTest {
  private static final String CONLLU =
      "# text = x\n1-2\tوہگیا\t_\t_\t_\t_\t_\t_\t_\t_\n1\tوہ\t_\tPRON\tPRP\t_\t_\t_\t_\t_\n2\tگیا\t_\tVERB\tVBF\t_\t_\t_\t_\t_\n\n";
  private static final String BIO = "علی B-PER\nخان I-PER\nلاہور B-LOC\nگیا O\n";
  private static final String INLINE =
      "<PERSON>علی خان</PERSON> <ENAMEX TYPE=\"LOCATION\">لاہور</ENAMEX>گیا\n";

  @TempDir Path folder;

  private Path file(String content) throws IOException {
    return Files.writeString(folder.resolve("corpus"), content);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CONLLU,
        "وہ\tPRP\nگیا\tVBF\n",
        "\uFEFF\r\nوہ \tPRP \r\nگیا\tVBF",
        "وہ/PRP  گیا/VBF\n"
      })
  void taggedFormatsReadAlike(String content) throws IOException {
    assertThat(TaggedCorpus.read(file(content), TaggedCorpus.Column.XPOS))
        .containsExactly(new TaggedSentence(List.of("وہ", "گیا"), List.of("PRP", "VBF")));
  }

  @Test
  void theUposColumnCanBeChosen() throws IOException {
    assertThat(TaggedCorpus.read(file(CONLLU), TaggedCorpus.Column.UPOS).get(0).tags())
        .containsExactly("PRON", "VERB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BIO,
        "-DOCSTART- O\n\nعلی\tNNP\tI-PER\nخان\tNNP\tI-PER\nلاہور\tNNP\tI-LOC\nگیا\tVBF\tO\n",
        INLINE
      })
  void entityFormatsReadAlike(String content) throws IOException {
    assertThat(EntityCorpus.read(file(content)))
        .containsExactly(
            List.of(
                new EntitySentence(
                    List.of("علی", "خان", "لاہور", "گیا"),
                    List.of(new Entity(0, 2, "PER"), new Entity(2, 3, "LOC")))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "وہ\tPRP\nگیا\n",
        "وہ/PRP\nگیا\n",
        "1\tوہ\t_\tPRON\tPRP\t_\t_\t_\t_\t_\n2\tگیا\n",
        "# c\n1\tوہ\t_\tPRON\t_\t_\t_\t_\t_\t_\n"
      })
  void aMalformedTaggedRowIsReportedWithFileAndLine(String content) {
    assertThatThrownBy(() -> TaggedCorpus.read(file(content), TaggedCorpus.Column.XPOS))
        .hasMessageStartingWith(folder.resolve("corpus") + ":2: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"علی B-PER\nگیا PER\n", "<PER>علی</PER>\n<LOC>لاہور</PER>\n"})
  void soIsAMalformedEntityRow(String content) {
    assertThatThrownBy(() -> EntityCorpus.read(file(content)))
        .hasMessageStartingWith(folder.resolve("corpus") + ":2: ");
  }

  private interface FileReader {
    Object read(Path file) throws IOException;
  }

  @ParameterizedTest
  @ValueSource(strings = {CONLLU, BIO, INLINE, "وہ/PRP گیا/VBF\n", "وہ\tPRP\nگیا\tVBF\n"})
  void aDamagedFileIsReadOrRefusedByName(String content) throws IOException {
    List<FileReader> readers =
        List.of(
            file -> TaggedCorpus.read(file, TaggedCorpus.Column.XPOS),
            EntityCorpus::read,
            SegmentedCorpus::read,
            SentenceSets::read,
            file -> Gazetteer.load(file.toString()),
            file -> UserWords.load(file.toString()),
            file -> TagMapping.load(file.toString()));
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      byte[] bytes = content.getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] =
          (byte) (round % 2 == 0 ? random.nextInt() : "\t\n /<>_-#".charAt(random.nextInt(9)));
      Path file =
          Files.write(
              folder.resolve("damaged"),
              Arrays.copyOf(
                  bytes, bytes.length - random.nextInt(round % 5 == 0 ? bytes.length : 1)));
      for (FileReader reader : readers) {
        try {
          assertThat(reader.read(file)).isNotNull();
        } catch (BadInputException e) {
          assertThat(e).hasMessageStartingWith(file.toString());
        }
      }
    }
  }
}
