package dev.lafz.morph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.morph.words.Category;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Another tool's tokens and tags can be anything. */
class AnyWordsTest {
  @Provide
  Arbitrary<List<String>> sentences() {
    return Arbitraries.oneOf(
            Arbitraries.strings()
                .withChars("اکیےںوہئتنزسگ0۱_ \u200C\u0650\u0601@#:)<\"")
                .ofMaxLength(7),
            Arbitraries.strings().ofMaxLength(4),
            Arbitraries.of("کے", "ہو", "اس", "وں", "یں", "ات"))
        .list()
        .ofMaxSize(8);
  }

  @Property(tries = 400, seed = "1")
  void everyWordGetsALemmaAndWellFormedFeatures(
      @ForAll("sentences") List<String> words, @ForAll Category forced) {
    List<PosTag> found = PosTagger.shipped().tag(words);
    for (List<PosTag> tags :
        List.of(found, Collections.nCopies(words.size(), new PosTag("_", forced.name())))) {
      List<String> lemmas = Lemmatizer.shipped().lemmatize(words, tags);

      assertThat(lemmas).hasSameSizeAs(words);
      for (int i = 0; i < words.size(); i++) {
        assertThat(lemmas.get(i).isEmpty()).isEqualTo(words.get(i).isEmpty());
      }
      assertThat(MorphTagger.shipped().features(words, tags))
          .hasSameSizeAs(words)
          .allMatch(features -> features.matches("_|\\w+=\\w+(\\|\\w+=\\w+)*"));
    }
  }
}
