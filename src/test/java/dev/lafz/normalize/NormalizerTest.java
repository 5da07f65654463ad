package dev.lafz.normalize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalizerTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Arabic letters | \u0643\u0633\u064A صلو\u0629 | کسی صلوۃ
      heh at a word's start | \u0647م | ہم
      heh by the lexicon | گ\u0647ر ب\u0647ت سات\u0647 ک\u0647 | گھر بہت ساتھ کہ
      heh with hamza | خان\u0647\u0654 خان\u06C0 | خان\u06C2 خان\u06C2
      yeh with hamza | کو\u06CC\u0654ی کو\u064A\u0654ی | کوئی کوئی
      wrong medial letters | مےں چاںد اےک | میں چاند ایک
      missing spaces are no wrong letters | کےلیے میںنے | کےلیے میںنے
      a final shape ends its word | \uFEEB\uFEE2\uFEB3\uFE90 | ہم سب
      phrase ligatures stay | \uFDFA \uFDFD | \uFDFA \uFDFD
      alef before the ligature of Allah | ا\uFDF2 | اللہ
      invisible characters | \u200Fک\u200Bتاب\uFEFF\u00A0ہے\u200C | کتاب ہے
      a joint stays | ضرورت\u200C\u200Cمند | ضرورت\u200Cمند
      an emoji keeps its joiner | \uD83D\uDC69\u200D\uD83D\uDCBB | \uD83D\uDC69\u200D\uD83D\uDCBB
      look-alikes stay apart | کی کے اب آب | کی کے اب آب
      """)
  void normalizes(String what, String typed, String expected) {
    assertThat(Normalizer.standard().normalize(typed).text()).isEqualTo(expected);
  }

  @Test
  void optionsAreOffUnlessAskedFor() {
    String text = "اُس نے 1۲٣ آم لیے, کیوں? v1.5";
    Normalizer all =
        Normalizer.standard()
            .with(Normalizer.Diacritics.REMOVE)
            .with(Normalizer.Digits.ASCII)
            .with(Normalizer.Punctuation.URDU);

    assertThat(Normalizer.standard().normalize(text).text()).isEqualTo(text);
    assertThat(all.normalize(text).text()).isEqualTo("اس نے 123 آم لیے، کیوں؟ v1.5");
    assertThat(Normalizer.standard().with(Normalizer.Digits.URDU).normalize("1۲٣").text())
        .isEqualTo("۱۲۳");
  }

  @Test
  void offsetsPointIntoTheOriginal() {
    NormalizedText normalized = Normalizer.standard().normalize("\u200F\uFEFBہـور");

    assertThat(normalized.text()).isEqualTo("لاہور");
    assertThat(IntStream.rangeClosed(0, 5).map(normalized::originalOffset))
        .containsExactly(1, 1, 2, 4, 5, 6);
  }
}
