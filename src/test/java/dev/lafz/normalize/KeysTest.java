package dev.lafz.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.text.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.zip.CRC32;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeysTest {
  @ParameterizedTest
  @CsvSource({
    "ھے,ہے",
    "لاھور,لاہور",
    "انھوں,انہوں",
    "بھت,بہت",
    "جاۓ,جائے",
    "لئۓ,لئے",
    "خانہٴ,خانۂ",
    "؁۱۹۴۷ء,0000ء",
    "1885 ء,0000ء"
  })
  void theSecondEditionKeysAVariantAsItsStandardSpelling(String typed, String key) {
    assertThat(Keys.key(typed, Edition.SECOND)).isEqualTo(key);
    assertThat(Keys.key(typed, Edition.FIRST)).isNotEqualTo(key);
  }

  @ParameterizedTest
  @ValueSource(strings = {"کھا", "کہا", "بھی", "پھل", "پڑھ", "گھر", "کی", "کے", "ھ"})
  void wordsThatDifferKeepTheirOwnKeys(String word) {
    assertThat(Keys.key(word)).isEqualTo(word);
  }

  @Property(seed = "1", tries = 3000)
  void theFastPathGivesTheKeyOfTheSlowOne(@ForAll("words") String word, @ForAll Edition edition) {
    assertThat(Keys.keys(List.of(word), edition)).containsExactly(Keys.key(word, edition));
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.strings().withChars("بتکرالہھےۓںی").ofMinLength(1).ofMaxLength(11);
  }

  /** Stored models name these by their edition, so a change to one needs a new edition. */
  @ParameterizedTest
  @CsvSource({
    "/dev/lafz/models/spelling-1.lafz,3076022624",
    "/dev/lafz/models/spelling-2.lafz,389182417",
    "/dev/lafz/segment/piece/morphemes.txt,2458882580"
  })
  void whatAnEditionNamesNeverChanges(String resource, long checksum) throws IOException {
    CRC32 crc = new CRC32();
    try (InputStream in = KeysTest.class.getResourceAsStream(resource)) {
      crc.update(in.readAllBytes());
    }

    assertThat(crc.getValue()).isEqualTo(checksum);
  }
}
