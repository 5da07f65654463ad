package dev.lafz.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.Texts;
import dev.lafz.normalize.Keys;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  @Provide
  Arbitrary<String> tokens() {
    return Arbitraries.oneOf(
        Texts.any(), Arbitraries.strings().withChars(Script.ALPHABET).ofMaxLength(12));
  }

  @Test
  void ordinaryWordsAndMarksAreExact() {
    assertThat(Fingerprint.isWord(Fingerprint.of("پاکستانیوں"))).isTrue();
    assertThat(Fingerprint.isExact(Fingerprint.of("۔"))).isTrue();
    assertThat(Fingerprint.isWord(Fingerprint.of("۔"))).isFalse();
    assertThat(Fingerprint.isExact(Fingerprint.of("اسکےبعد"))).isFalse();
    assertThat(Fingerprint.isExact(Fingerprint.of(""))).isFalse();
  }

  @Property(seed = "1")
  void anExactPrintSpellsItsTokenWhichIsItsOwnKey(@ForAll("tokens") String token) {
    long print = Fingerprint.of(token);

    assertThat(Fingerprint.of("<" + token + ">", 1, token.length() + 1)).isEqualTo(print);
    if (Fingerprint.isExact(print)) {
      assertThat(Fingerprint.spell(print))
          .isEqualTo(token)
          .isEqualTo(Keys.key(token, Edition.FIRST));
    }
  }

  @Property(seed = "2")
  void printsJoinAsTheirWordsDo(@ForAll("tokens") String left, @ForAll("tokens") String right) {
    long whole = Fingerprint.of(left + right);
    boolean joinable = Fingerprint.isWord(whole) && !left.isEmpty() && !right.isEmpty();

    assertThat(Fingerprint.concat(Fingerprint.of(left), Fingerprint.of(right)))
        .isEqualTo(joinable ? whole : 0);
  }
}
