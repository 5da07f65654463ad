package dev.lafz.sentence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SentenceSplitterTest {
  /** Checks a text in which ¦ stands where each later sentence begins. */
  private static void assertSplits(SentenceSplitter splitter, String marked) {
    String text = marked.replace("¦", "");

    assertThat(splitter.split(text))
        .extracting(span -> span.of(text))
        .isEqualTo(Stream.of(marked.split("¦")).map(String::strip).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "تم کب آئے؟¦میں کل آیا! ¦وہ بھی آیا? ¦سب خوش ہیں.",
        "وہ گھر چلا گیا- ¦ہم وہیں بیٹھے رہے-",
        "پاک - بھارت میچ کل ہو گا۔",
        "ایم۔ اے۔ جناح روڈ بند ہے۔ ¦ڈاکٹر اے. کیو. خان نہیں آئے۔",
        "اس نے بی۔اے کیا۔ ¦وہ گھر آئی۔ ¦پھر چائے پی۔ ¦ہم سو گئے۔",
        "وہ ۱۲۔۰۳۔۲۰۱۵ کو آیا اور میچ 3۔2 سے جیتا۔ ¦50 لوگ موجود تھے۔",
        "تفصیل https://example.org/a.b?c=1 پر ہے۔ ¦Dr. Ali نے لکھا ہے۔",
        "اس نے کہا ’’میں آؤں گا۔‘‘ ¦پھر وہ چلا گیا۔",
        "وہ آ گیا۔ ¦\"اب کیا کریں؟\" اس نے پوچھا۔ ¦سب چپ رہے۔",
        "لوگوں نے \"ہم جیتیں گے!\" کے نعرے لگائے۔",
        "یہ بات (جو سب جانتے ہیں۔) یہاں بھی لکھی ہے۔",
        "بہت مزہ آیا! \uD83D\uDE00 ¦کل پھر آئیں گے۔",
        "1۔ پانی ابالیں۔\n¦2۔ پتی ڈالیں۔",
        "پہلا حصہ\n\n¦دوسرا حصہ",
        "شہر میں بارش\n¦کل رات سے شہر کے کئی علاقوں میں تیز بارش ہو رہی ہے اور سڑکیں بند ہیں۔",
        "کل رات سے شہر کے کئی علاقوں میں تیز\nبارش ہو رہی ہے اور بہت سی بڑی سڑکیں\nبند ہیں۔ ¦لوگ گھروں میں ہیں۔",
        "کل رات سے شہر کے کئی علاقوں میں تیز\r\nبارش ہو رہی ہے اور بہت سی بڑی سڑکیں\r\nبند ہیں۔",
        "میرا بھائی کل رات کی گاڑی سے لاہور سے واپس آ گیا ہے ¦اس نے گھر پہنچ کر ہمیں اپنے سفر کا سارا قصہ سنایا تھا ¦ہم سب اس کی باتیں سن کر بہت دیر تک ہنستے رہے",
        "وہ کل لاہور سے واپس آ گیا ہے اس نے ہمیں سارا قصہ سنایا۔",
        "یہ شہر بہت پرانا ہے۔(۱) ¦اس کی بنیاد ایک راجا نے رکھی۔¹ ¦اب یہ صوبے کا مرکز ہے۔ [4] ¦آبادی کم ہے۔",
        "طریقہ یہ ہے: (1) پانی ابالیں۔ ¦(2) پتی ڈالیں۔",
        "کیا بات ہے! :-D ¦پھر ملیں گے۔ ^_^",
        "_دفتر کل بند ہے۔_ ¦~پرسوں آئیں۔~ ¦شکریہ۔",
        "اس نے کہا &quot;میں آؤں گا۔&quot; ¦پھر وہ چلا گیا۔",
        "<h1>شہر میں بارش</h1>¦<p><b>سڑکیں بند ہیں۔</b> ¦لوگ گھروں میں ہیں۔</p>",
        "ٹکٹ Rs. 2,500 کا ہے۔ ¦کرایہ PKR15,000 ہے۔",
        "ہم میچ جیت گئے۔ #کرکٹ #Pakistan",
        "بہت شکریہ۔¦آپ کا نام کیا ہے؟",
        "السلام علیکم۔¦خیریت سے ہیں؟",
        "کیا خوب منظر۔¦دل خوش ہو گیا۔",
        "رات بھر چاند کو تکتے رہے ہم کھڑکی سے\n¦کی نہ اک بات بھی اس نے کبھی جی بھر کے",
      })
  void splitsAsAReaderWould(String marked) {
    assertSplits(SentenceSplitter.shipped(), marked);
  }

  @Test
  void unmarkedEndsCanBeForcedOrForbidden() {
    assertSplits(
        SentenceSplitter.shipped().with(Unmarked.ON),
        "وہ کل رات کی گاڑی سے لاہور سے واپس آ گئے ہیں ¦انہوں نے گھر پہنچ کر ہمیں اپنے سفر کا سارا قصہ سنایا۔");
    assertSplits(
        SentenceSplitter.shipped().with(Unmarked.OFF),
        "وہ کل رات کی گاڑی سے لاہور سے واپس آ گئے ہیں انہوں نے گھر پہنچ کر ہمیں اپنے سفر کا سارا قصہ سنایا");
  }

  @Test
  void thePublishedMethodsDifferAsThePaperSays() {
    assertSplits(
        SentenceSplitter.shipped("unlt-punctuation"), "واہ! ¦ایم۔ ¦اے۔ ¦خان آ گئے۔ ¦سب اٹھے۔");
    assertSplits(SentenceSplitter.shipped("unlt-rules"), "واہ! ایم۔ اے۔ خان آ گئے۔ ¦سب اٹھے۔");
    assertSplits(SentenceSplitter.shipped("unlt-svm"), "بارش رک گئی ہے۔ ¦اس کے بعد بچے باہر نکلے۔");
  }
}
