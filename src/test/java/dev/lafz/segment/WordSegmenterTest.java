package dev.lafz.segment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.segment.ComplexWord.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordSegmenterTest {
  private static String forms(WordSegmenter segmenter, String text) {
    return String.join(" ", segmenter.segment(text).forms()).replace('\u200C', '+');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      کبوتر اورتیتر اڑ گئے | کبوتر اور تیتر اڑ گئے
      یہ اسکی کتاب ہے | یہ اس کی کتاب ہے
      آج وزیراعظم نے کہا | آج وزیر اعظم نے کہا
      بچوں کیلئے کھانا لاؤ | بچوں کے لئے کھانا لاؤ
      وہ ظلم کیخلاف کام کریگا | وہ ظلم کے خلاف کام کرے گا
      ہم کل جائینگے اور خوش ہونگے | ہم کل جائیں گے اور خوش ہوں گے
      میںنے آپ کےلیے لکھا | میں نے آپ کے لیے لکھا
      وہ خو د یہاں آیا | وہ خود یہاں آیا
      وہ کام کر نے گیا | وہ کام کرنے گیا
      ہمیںیہکامآجہیمکملکرناہے | ہمیں یہ کام آج ہی مکمل کرنا ہے
      اسکول کی اسکیم میں کیلے اور زندگی کی روانگی | اسکول کی اسکیم میں کیلے اور زندگی کی روانگی
      یونیورسٹی کے کارکن گورباچوف سے ملے | یونیورسٹی کے کارکن گورباچوف سے ملے
      دیکھیںwww.example.org/a-b، لکھیں a.b@example.org۔ | دیکھیں www.example.org/a-b ، لکھیں a.b@example.org ۔
      یہ #اردو_زبان اور COVID-19 ہے\uD83D\uDC4D\uD83C\uDFFD | یہ #اردو_زبان اور COVID-19 ہے \uD83D\uDC4D\uD83C\uDFFD
      12/03/2015 کو 10:30 پر 1,250 لوگ 1971ءمیں | 12/03/2015 کو 10:30 پر 1,250 لوگ 1971ء میں
      """)
  void repairsSpacesAndLeavesTheRestAlone(String typed, String expected) {
    assertThat(forms(WordSegmenter.shipped().with(Level.MORPHEME), typed)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      TYPED | وزیر اعظم نےکہا کہ ضرورت مند ٹیلی فون کریں
      MORPHEME | وزیر اعظم نے کہا کہ ضرورت مند ٹیلی فون کریں
      WORD | وزیر اعظم نے کہا کہ ضرورت+مند ٹیلی+فون کریں
      COMPOUND | وزیر+اعظم نے کہا کہ ضرورت+مند ٹیلی+فون کریں
      """)
  void eachLevelJoinsMoreOverTheSameStructure(Level level, String expected) {
    String text = "وزیر اعظم نےکہا کہ ضرورت مند ٹیلی فون کریں";

    assertThat(forms(WordSegmenter.shipped().with(level), text)).isEqualTo(expected);
    assertThat(WordSegmenter.shipped().with(level).segment(text).complexWords())
        .extracting(ComplexWord::kind)
        .containsExactly(Kind.COMPOUND_X_E_Y, Kind.AFFIXED, Kind.SPLIT_LOANWORD);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      اس کا انجام عبرت ناک تھا | AFFIXED | ROOT SUFFIX
      یہ غیر ذمہ دار لوگ ہیں | AFFIXED | PREFIX ROOT SUFFIX
      ان میں بات چیت ہوئی | COMPOUND_XY | ROOT ROOT
      یہ بابِ رحمت ہے | COMPOUND_X_E_Y | ROOT ROOT
      یہاں نظم و ضبط ہے | COMPOUND_X_O_Y | ROOT LINK ROOT
      وہ آہستہ آہستہ چلا | FULL_REDUPLICATION | ROOT ROOT
      سب ٹھیک ٹھاک ہے | ECHO_REDUPLICATION | ROOT ROOT
      ذرا پانی وانی لاؤ | ECHO_REDUPLICATION | ROOT ROOT
      وہ پی آئی اے کے دفتر گیا | ABBREVIATION | ROOT ROOT ROOT
      وہ پی.آئی.اے میں ہے | ABBREVIATION | ROOT ROOT ROOT
      بچے فٹ بال کھیلتے ہیں | SPLIT_LOANWORD | ROOT ROOT
      """)
  void namesTheKindAndPartsOfAComplexWord(String text, Kind kind, String roles) {
    assertThat(WordSegmenter.shipped().segment(text).complexWords())
        .singleElement()
        .satisfies(
            word -> {
              assertThat(word.kind()).isEqualTo(kind);
              assertThat(word.parts())
                  .extracting(part -> part.role().name())
                  .containsExactly(roles.split(" "));
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ماں نے بچے کو بلا لیا",
        "رات کو کھیت پر بجلی گری",
        "یہ رقم کن لوگوں کو ملی",
        "کل مریم نواز وہاں پہنچیں",
        "بچی نے کاجل لگایا اور گانا گایا",
        "سرکس کا جوکر پراٹھے کھا رہا تھا",
        "اس نے تین کار ڈیلروں سے بات کی",
        "وہ بازار سے نان لایا"
      })
  void doesNoHarmToWellTypedWords(String text) {
    assertThat(forms(WordSegmenter.shipped(), text)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      وہ رکا کیوں کہ تھکا تھا | وہ رکا کیونکہ تھکا تھا
      دس فی صد لوگ آئے جب کہ باقی نہیں | دس فیصد لوگ آئے جبکہ باقی نہیں
      وہ 1885 ء میں 42 ویں دن آیا | وہ 1885ء میں 42ویں دن آیا
      ہم\u200Bکل\u200Bملتان\u200Bجائیں گے | ہم کل ملتان جائیں گے
      شکریہ:) @a.b_c&nbsp;<br/> :-( | شکریہ :) @a.b_c &nbsp; <br/> :-(
      لاہور:(نمائندہ) Rs.1,250 PKR15,000 | لاہور : ( نمائندہ ) Rs. 1,250 PKR 15,000
      """)
  void keepsInOnePieceWhatIsOneWord(String typed, String expected) {
    assertThat(forms(WordSegmenter.shipped(), typed)).isEqualTo(expected);
  }

  @Test
  void noTypedTokenHoldsASpace() {
    assertThat(forms(WordSegmenter.shipped().with(Level.TYPED), "1885 ء <a id=x>"))
        .isEqualTo("1885 ء <a id=x>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "اس کی لمبی ناک ہے",
        "وہ نئی کار لایا",
        "یہ گیت آر ڈی برمن کا ہے",
        "یہ اے پی جے عبدالکلام ہیں",
        "وہ میز پر کتاب رکھتا ہے",
        "ضرورت\nمند"
      })
  void joinsNothingThatOnlyLooksComplex(String text) {
    assertThat(forms(WordSegmenter.shipped().with(Level.COMPOUND), text)).doesNotContain("+");
  }

  @ParameterizedTest
  @ValueSource(strings = {"وہ بے روزگار ہے", "وہ بےروزگار ہے", "وہ بے\u200Cروزگار ہے"})
  void aJoinedFormIsTheSameHoweverItWasTyped(String text) {
    assertThat(WordSegmenter.shipped().segment(text).tokens())
        .element(1)
        .isEqualTo(new Word(3, text.length() - 3, "بے\u200Cروزگار"));
  }

  @Test
  void usersWordsOverruleTheModel() {
    WordSegmenter segmenter =
        WordSegmenter.shipped().with(UserWords.of(List.of("اسکی", "كيلئے", "نیلی چڑیا")));

    assertThat(forms(segmenter, "اسکی نیلی چڑیا کیلئے")).isEqualTo("اسکی نیلی+چڑیا کیلئے");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "durrani-maxmatch",
        "durrani-unigram",
        "durrani-bigram",
        "unlt-wt",
        "unlt-wt-spaced",
        "mukund",
        "zia-crf"
      })
  void publishedMethodsRepairAMissingSpace(String method) {
    assertThat(forms(WordSegmenter.shipped(method).with(Level.MORPHEME), "حکومت اورعوام نےکہا"))
        .isEqualTo("حکومت اور عوام نے کہا");
  }

  @Test
  void durranisHandlersJoinAffixesEchoesAndAbbreviations() {
    assertThat(
            forms(
                WordSegmenter.shipped("durrani-bigram").with(Level.COMPOUND),
                "ضرورت مند نے ٹھیک ٹھاک ایم کیو ایم کے دفتر"))
        .isEqualTo("ضرورت+مند نے ٹھیک+ٹھاک ایم+کیو+ایم کے دفتر");
  }

  @Test
  void aVeryLongRunIsCutAsItsPartsAre() {
    String sentence = "ہمیںیہکامآجہیمکملکرناہے";

    assertThat(WordSegmenter.shipped().segment(sentence.repeat(300)).tokens()).hasSize(300 * 8);
  }
}
