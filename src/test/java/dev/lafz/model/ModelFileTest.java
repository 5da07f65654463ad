package dev.lafz.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.io.AtomicFile;
import dev.lafz.io.BadInputException;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  private static final int HEADER = 16;

  @TempDir Path folder;

  private static byte[] shipped(String name) throws IOException {
    return Files.readAllBytes(Path.of("models", name + ".lafz"));
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "model", ""), bytes);

    assertThatThrownBy(() -> PosTagger.load(file.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }

  @Test
  void eachKindOfWrongFileHasItsOwnMessage() throws IOException {
    byte[] good = shipped("pos-hmm");
    byte[] flipped = good.clone();
    flipped[999]++;

    assertRefused(new byte[0], "not a Lafz model");
    assertRefused("PK some other file".getBytes(UTF_8), "not a Lafz model");
    assertRefused(Arrays.copyOf(good, 11), "truncated");
    assertRefused(Arrays.copyOf(good, good.length - 1), "truncated");
    assertRefused(flipped, "checksum");
    assertRefused(
        ByteBuffer.wrap(good.clone()).putInt(8, ModelFile.VERSION + 1).array(), "upgrade Lafz");
    assertRefused(shipped("sentences"), "a model for sentences, not for pos");
  }

  @Test
  void aModelIsLoadedOnceUntilItsFileIsReplaced() throws IOException {
    Path file = Files.write(folder.resolve("model"), shipped("pos-hmm"));
    PosTagger first = PosTagger.load(file.toString());

    assertThat(PosTagger.load(file.toString())).isSameAs(first);
    AtomicFile.write(file, shipped("pos-crf"));
    assertThat(PosTagger.load(file.toString())).isNotSameAs(first);
  }

  /** The checksum is mended after each change, so that the damage reaches the decoders. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "pos-hmm",
        "pos-crf",
        "pos-maxent",
        "sentences",
        "sentences-unlt-svm",
        "words",
        "words-lattice",
        "words-zia-crf",
        "entities",
        "entities-bootstrap"
      })
  void damageBehindAValidChecksumIsAnErrorOrHarmless(String name) throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 16; round++) {
      byte[] bytes = shipped(name);
      int length = bytes.length - HEADER - Integer.BYTES;
      bytes[HEADER + random.nextInt(round % 4 == 0 ? 400 : length)] = (byte) random.nextInt();
      CRC32C crc = new CRC32C();
      crc.update(bytes, HEADER, length);
      AtomicFile.write(
          folder.resolve("model"),
          ByteBuffer.wrap(bytes).putInt(HEADER + length, (int) crc.getValue()).array());
      try {
        assertThat(use(name, folder.resolve("model").toString())).isNotNull();
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(folder.toString());
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  private static Object use(String name, String location) throws IOException {
    String text = "وہ کل لاہورسے کراچی گیا";
    return switch (name.split("-")[0]) {
      case "pos" -> PosTagger.load(location).tag(List.of(text.split(" ")));
      case "sentences" -> SentenceSplitter.load(location).split(text);
      case "words" -> WordSegmenter.load(location).segment(text);
      default -> EntityRecognizer.load(location).find(List.of(text.split(" ")));
    };
  }
}
