package dev.lafz;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.normalize.NormalizedText;
import dev.lafz.normalize.Normalizer;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.Level;
import dev.lafz.segment.Segmentation;
import dev.lafz.segment.Word;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import dev.lafz.text.Span;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** What holds for any string whatever. */
class AnyTextTest {
  @Provide
  Arbitrary<String> texts() {
    return Texts.any();
  }

  @Property(seed = "1", tries = 4000)
  void normalizingTwiceChangesNothing(
      @ForAll("texts") String text,
      @ForAll Normalizer.Diacritics diacritics,
      @ForAll Normalizer.Digits digits,
      @ForAll Normalizer.Punctuation punctuation) {
    Normalizer normalizer = Normalizer.standard().with(diacritics).with(digits).with(punctuation);
    String once = normalizer.normalize(text).text();

    assertThat(normalizer.normalize(once).text()).isEqualTo(once);
  }

  @Property(seed = "2", tries = 2000)
  void theEditsTurnTheOriginalIntoTheNormalizedText(@ForAll("texts") String text) {
    NormalizedText normalized = Normalizer.standard().normalize(text);
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (NormalizedText.Edit edit : normalized.edits()) {
      edited.append(text, copied, edit.begin()).append(edit.value());
      copied = edit.end();
    }

    assertThat(edited.append(text.substring(copied)).toString()).isEqualTo(normalized.text());
    assertThat(
            IntStream.rangeClosed(0, normalized.text().length())
                .map(normalized::originalOffset)
                .toArray())
        .isSorted();
  }

  @Property(seed = "3", tries = 4000)
  void theDefaultsCoverEveryVisibleCharacterOnce(
      @ForAll("texts") String text, @ForAll Level level, @ForAll Unmarked unmarked) {
    assertCovers(
        text, SentenceSplitter.shipped().with(unmarked), WordSegmenter.shipped().with(level));
  }

  @Property(seed = "4", tries = 2000)
  void soDoThePublishedMethods(
      @ForAll("texts") String text,
      @ForAll Level level,
      @ForAll @IntRange(max = 3) int splitter,
      @ForAll @IntRange(max = 7) int segmenter) {
    assertCovers(
        text,
        SentenceSplitter.shipped(SentenceSplitter.methods().get(splitter)),
        WordSegmenter.shipped(WordSegmenter.methods().get(segmenter)).with(level));
  }

  @Property(seed = "5", tries = 1000)
  void anyTokensGetATagEachAndEntitiesInOrder(@ForAll("texts") String text) {
    List<String> words = List.of(text.split(" ", -1));

    assertThat(PosTagger.shipped().tag(words)).hasSameSizeAs(words);
    assertThat(
            EntityRecognizer.shipped().find(words).stream()
                .flatMap(entity -> Stream.of(entity.from(), entity.to()))
                .toList())
        .isSorted()
        .allMatch(index -> index <= words.size());
  }

  private static void assertCovers(
      String text, SentenceSplitter splitter, WordSegmenter segmenter) {
    int covered = 0;
    for (Span sentence : splitter.split(text)) {
      Segmentation found = segmenter.segment(text, sentence.begin(), sentence.end());
      assertThat(found.tokens().get(0).begin()).isEqualTo(sentence.begin());
      for (Word token : found.tokens()) {
        assertThat(token.begin()).isBetween(covered, token.end() - 1);
        assertBlank(text.substring(covered, token.begin()));
        assertWhole(text, token);
        covered = token.end();
      }
      assertThat(covered).isEqualTo(sentence.end());
      assertThat(
              found.complexWords().stream()
                  .flatMap(word -> word.parts().stream())
                  .flatMap(part -> Stream.of(part.begin(), part.end()))
                  .toList())
          .isSorted();
    }
    assertBlank(text.substring(covered));
  }

  private static void assertWhole(String text, Word token) {
    assertThat(token.form()).isNotEmpty().doesNotContain(" ", "\n", "\t");
    assertThat(text.substring(token.begin(), token.end())).doesNotContain("\n", "\t");
    assertThat(isBlank(text.codePointAt(token.begin()))).isFalse();
    if (token.end() < text.length()) {
      assertThat(Character.isSurrogatePair(text.charAt(token.end() - 1), text.charAt(token.end())))
          .isFalse();
      assertThat(UCharacter.getType(text.codePointAt(token.end())))
          .isNotEqualTo(UCharacter.NON_SPACING_MARK);
    }
  }

  private static void assertBlank(String gap) {
    assertThat(gap.codePoints()).allMatch(AnyTextTest::isBlank);
  }

  private static boolean isBlank(int c) {
    return UCharacter.isUWhiteSpace(c)
        || UCharacter.getType(c) == UCharacter.CONTROL
        || (UCharacter.getType(c) == UCharacter.FORMAT
            && !UCharacter.hasBinaryProperty(c, UProperty.PREPENDED_CONCATENATION_MARK));
  }
}
