package dev.lafz.segment.published;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.segment.Level;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.text.Script;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The papers' own examples, on the shipped models. A plus marks a joint. */
class WorkedExamplesTest {
  private static String forms(String method, Level level, String text) {
    return String.join(" ", WordSegmenter.shipped(method).with(level).segment(text).forms())
        .replace(Script.ZWNJ, '+');
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      7.3.2 | کیخلاف | کے خلاف
      appendix C | کیلئے کیطرف | کے لئے کی طرف
      appendix D | کریگا | کرے گا
      figure 77 | میرےبعد کسکو ستاؤگے | میرے بعد کس کو ستاؤ گے
      figure 81 | انکی دشواریوں کے باوجود | ان کی دشواریوں کے باوجود
      7.3.3, too short | کیا گیا | کیا گیا
      table 11 | ٹھیک ٹھاک | ٹھیک+ٹھاک
      table 11 | ضرورت مند | ضرورت+مند
      figure 65 | اس کا انجام عبرت ناک ہو گا | اس کا انجام عبرت+ناک ہو گا
      figure 66 | لمبی ناک والے | لمبی ناک والے
      figure 69 | وہ بہت پر سکون ہیں | وہ بہت پر سکون ہیں
      figure 72 | پی آئی اے پرواز پی کے 786 | پی+آئی+اے پرواز پی کے 786
      7.3.5 | ایم کیو ایم کے نمائندے | ایم+کیو+ایم کے نمائندے
      7.3.5 | ایم کے ایم | ایم+کے+ایم
      figure 73, its own error | میرا پی سی اے سی کے سامنے ہے | میرا پی+سی+اے+سی کے سامنے ہے
      figure 74 | پاکستان کے وزیر اعظم نے کہا | پاکستان کے وزیر+اعظم نے کہا
      """)
  void durrani(String source, String typed, String expected) {
    for (String method : List.of("durrani-maxmatch", "durrani-unigram", "durrani-bigram")) {
      assertThat(forms(method, Level.COMPOUND, typed))
          .as(method + ", " + source)
          .isEqualTo(expected);
    }
  }

  @Test
  void durranisProbabilitiesMendWhatMaximumMatchingGetsWrong() {
    String typed = "کرنے کافیصلہ کیا ہے";

    assertThat(forms("durrani-unigram", Level.MORPHEME, typed)).isEqualTo("کرنے کا فیصلہ کیا ہے");
    assertThat(forms("durrani-bigram", Level.MORPHEME, typed)).isEqualTo("کرنے کا فیصلہ کیا ہے");
    assertThat(forms("durrani-bigram", Level.MORPHEME, "بہت ساری اسکیمیں ہیں"))
        .isEqualTo("بہت ساری اسکیمیں ہیں");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      اسےباہرجاکےپڑھنےدو | اسے باہر جا کے پڑھنے دو
      نئیسائیکلہے | نئی سائیکل ہے
      مددکرو | مدد کرو
      خوش اخلاق | خوش+اخلاق
      غور و فکر | غوروفکر
      """)
  void unlt(String typed, String expected) {
    assertThat(forms("unlt-wt", Level.COMPOUND, typed)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      قافلےکےصدرکےطورپرگیا | قافلے کے صدر کے طور پر گیا
      براہراستسرمایہکاری | براہ+راست سرمایہ+کاری
      نظموضبط | نظم+و+ضبط
      """)
  void zia(String typed, String expected) {
    assertThat(forms("zia-crf", Level.COMPOUND, typed)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      میںنے | میں نے
      سال2009میں | سال 2009 میں
      آیا،گیا | آیا ، گیا
      ہییہ | ہی یہ
      حکو مت | حکومت
      """)
  void mukundsBoundaryRules(String typed, String expected) {
    assertThat(forms("mukund", Level.MORPHEME, typed)).isEqualTo(expected);
  }
}
