package dev.lafz.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.segment.WordSegmenter;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Kinds of text that mislead a recognizer. None of these sentences is among those written for
 * training.
 */
class NameKindsTest {
  private static final Pattern MARKED = Pattern.compile("\\[([^]]+)]");

  private static List<String> words(String text) {
    return WordSegmenter.shipped().segment(text).forms();
  }

  /** Checks a sentence whose names are marked as {@code [name/TYPE]}. */
  private static void check(String marked) {
    List<String> words = words(marked.replaceAll("\\[|/[A-Z]+]", ""));

    assertThat(EntityRecognizerTest.names(EntityRecognizer.shipped(), words))
        .isEqualTo(MARKED.matcher(marked).results().map(name -> name.group(1)).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "حضرت [عمر/PER]﵁ نے [مدینہ/LOC] میں خطبہ دیا۔",
        "آپ رضی اللہ عنہ نے صبر کیا۔",
        "حضرت [بلال/PER] رضی اللہ تعالیٰ عنہ نے اذان دی۔",
        "حضرت [موسیٰ/PER] علیہ السلام اپنی قوم کے پاس آئے۔",
        "امام [غزالی/PER] رحمۃ اللہ علیہ نے یہ کتاب لکھی۔",
        "آپ صلی اللہ علیہ وآلہ وسلم مسکرا دیے۔",
        "پروفیسر ڈاکٹر [انور سدید/PER] صاحب نے مقالہ پڑھا۔",
        "مولانا [عبدالحق/PER] مدظلہ تشریف لائے۔"
      })
  void titlesAndBlessingsAreOutsideNames(String marked) {
    check(marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "اس نے إِنَّا لِلَّهِ وَإِنَّا إِلَيْهِ رَاجِعُونَ پڑھا۔",
        "قاری نے إِيَّاكَ نَعْبُدُ وَإِيَّاكَ نَسْتَعِينُ کی تلاوت کی۔",
        "وہ سُبْحَانَ رَبِّيَ الْعَظِيمِ کہتے رہے۔",
        "دیوار پر كُلُّ نَفْسٍ ذَائِقَةُ الْمَوْتِ لکھا تھا۔",
        "اس نے رب زدنی علما کی دعا مانگی۔"
      })
  void quotedArabicIsNoName(String marked) {
    check(marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "مری آنکھوں میں نیند نہیں۔",
        "تو نے مری وفا کا صلہ کیا دیا",
        "برف دیکھنے ہزاروں لوگ [مری/LOC] پہنچ گئے۔",
        "ان کا ایک گھر [مری/LOC] میں بھی ہے۔",
        "باغ میں بہار آئی ہے۔",
        "اب کے بہار بھی یوں ہی گزر گئی",
        "[بھارت/LOC] کی ریاست [بہار/LOC] میں ووٹنگ جاری ہے۔",
        "وہ جمعے کی شام کو واپس آیا۔",
        "[ترکی/LOC] نے [شام/LOC] کی سرحد بند کر دی۔"
      })
  void aWordIsAPlaceOnlyInTheRightContext(String marked) {
    check(marked);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ترجمان [گریگور زلمانسکی/PER] نے الزام کی تردید کی۔",
        "یہ واقعہ ضلع [چمبالپور/LOC] میں پیش آیا۔",
        "چیئرمین [واپڈا/ORG] [مزمل حسین/PER] نے ڈیم کا دورہ کیا۔",
        "بجٹ عوام دوست ہوگا، [شوکت ترین/PER]"
      })
  void contextAndSpellingFindNewNames(String marked) {
    check(marked);
  }

  @Test
  void mentionsAndAddressesStayOutOfNames() {
    List<String> words = List.of("@ali_99", "عمران", "خان", "https://t.co/x", "نے", "کہا");

    assertThat(EntityRecognizer.shipped().find(words)).containsExactly(new Entity(1, 3, "PER"));
  }

  @Test
  void anUrduHashtagIsItsWord() {
    assertThat(EntityRecognizer.shipped().find(List.of("آج", "#کراچی", "میں", "بارش", "ہوئی")))
        .containsExactly(new Entity(1, 2, "LOC"));
  }

  @Test
  void aVariantSpellingGivesTheSameNames() {
    assertThat(EntityRecognizer.shipped().find(words("وہ لاھور میں رھتا ھے۔")))
        .containsExactly(new Entity(1, 2, "LOC"));
  }
}
