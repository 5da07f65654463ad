package dev.lafz.morph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.recipe.LemmaRecipe;
import dev.lafz.learn.Progress;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LemmatizerTest {
  private static String lemma(Lemmatizer lemmatizer, String word, String coarse) {
    return lemmatizer.lemmatize(Sentences.words(word), List.of(new PosTag("_", coarse))).get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      لڑکیوں نے اچھی کتابیں پڑھی تھیں ۔ | لڑکی نے اچھا کتاب پڑھنا تھا ۔
      وہ میرے دوست کے گھر گئے | وہ میں دوست کا گھر جانا
      کھانے کے بعد ہم سو گئے | کھانا کے بعد ہم سونا جانا
      وہ کام کری گا | وہ کام کرنا گا
      ھم خوش ھیں | ہم خوش ہے
      """)
  void findsTheLemmasOfATaggedSentence(String sentence, String lemmas) {
    List<String> words = Sentences.words(sentence);

    assertThat(Lemmatizer.shipped().lemmatize(words, PosTagger.shipped().tag(words)))
        .isEqualTo(Sentences.words(lemmas));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      # Regular forms that the treebank lacks.
      گلہریوں | NOUN | گلہری
      چھپکلیاں | NOUN | چھپکلی
      گھونسلے | NOUN | گھونسلا
      سیارچوں | NOUN | سیارچہ
      گنگناتی | VERB | گنگنانا
      بھنبھوڑتے | VERB | بھنبھوڑنا
      نوکیلی | ADJ | نوکیلا
      سفارت+کاروں | NOUN | سفارت+کار
      # Arabic, Persian and English plurals.
      خواتین | NOUN | خاتون
      مساجد | NOUN | مسجد
      انکشافات | NOUN | انکشاف
      مالکان | NOUN | مالک
      کنٹینرز | NOUN | کنٹینر
      # Irregular and fused verbs.
      کیجئے | VERB | کرنا
      کریں_گے | VERB | کرنا
      جائیگا | AUX | جانا
      دیکھیں_گے | VERB | دیکھنا
      # Names, numbers and other scripts stay; spelling is made standard.
      لاہور | PROPN | لاہور
      23ویں | ADJ | 23واں
      ۱۹۴۷ء | NUM | ۱۹۴۷ء
      2,500 | NUM | 2,500
      COVID-19 | PROPN | COVID-19
      @a_b | PROPN | @a_b
      كتابيں | NOUN | کتاب
      """)
  void findsTheLemmaOfAWord(String word, String coarse, String lemma) {
    assertThat(lemma(Lemmatizer.shipped(), word, coarse)).isEqualTo(Sentences.words(lemma).get(0));
  }

  @Test
  void aTagThatIsNotUdsGivesTheWordsCommonestLemma() {
    assertThat(lemma(Lemmatizer.shipped(), "گئے", "_")).isEqualTo("جانا");
  }

  @Test
  void everyWordNeedsATag() {
    assertThatThrownBy(() -> Lemmatizer.shipped().lemmatize(List.of("گھر"), List.of()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("1 words but 0 tags");
  }

  @Test
  void learnsAUsersConventionsAndSurvivesSaving(@TempDir Path folder) throws IOException {
    List<Conllu.Block> corpus =
        Sentences.conllu(
            Conllu.LEMMA,
            "لکھتا/VERB/لکھ",
            "پڑھتا/VERB/پڑھ",
            "دیکھتا/VERB/دیکھ",
            "سنتا/VERB/سن",
            "گیا/VERB/جا",
            "گھر/NOUN/_");
    LemmaRecipe.train(corpus, Progress.SILENT).save(folder.resolve("model"), "test");
    Lemmatizer lemmatizer = Lemmatizer.load(folder.resolve("model").toString());

    assertThat(lemma(lemmatizer, "گیا", "VERB")).isEqualTo("جا");
    assertThat(lemma(lemmatizer, "بولتا", "VERB")).isEqualTo("بول");
    assertThat(lemma(lemmatizer, "گھر", "NOUN")).isEqualTo("گھر");
  }

  @Test
  void aCorpusWithoutLemmasIsRefused() throws IOException {
    List<Conllu.Block> corpus = Sentences.conllu(Conllu.LEMMA, "گھر/NOUN/_");

    assertThatThrownBy(() -> LemmaRecipe.train(corpus, Progress.SILENT))
        .hasMessageContaining("LEMMA column is empty");
  }
}
