package dev.lafz.sentence.published;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.PublicData;
import dev.lafz.lab.corpus.GoldText;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.eval.SentenceScores;
import dev.lafz.learn.Progress;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import dev.lafz.sentence.passage.SentenceTrainingData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnltSplittersTest {
  /** The sentences of the paper's table 2 that end in a mark. */
  private static final List<String> TABLE_2 =
      List.of(
          "مشرف کو باہر کیوں جانے دیا گیا؟",
          "انڈیا میں آئی سی سی ورلڈ ٹی ۲۰ کا آغاز۔",
          "اس پر بھی عوام نہ سمجھے تو!",
          "یو۔اے۔ای میں کافی پاکستانی بستے ہیں۔",
          "حضور والا! آپ پورے ملک کے بادشاہ ہیں۔",
          "آج ۳۔۶۔۲۰۱۶ ہے۔",
          "\"پاکستان\" ۲۔۴ سے جیت رہا ہے۔",
          "\"میرے خیال میں ان کے وزیر خارجہ ۲۱ اگست کو آ رہے ہیں۔\"");

  private static final String UNMARKED = "ابھی چند سال کا وقت لگے گا";
  private static final String NEXT = "انہوں نے کہا کہ کام جاری ہے۔";

  private static List<String> split(SentenceSplitter splitter, List<String> sentences) {
    String text = String.join(" ", sentences);
    return splitter.split(text).stream().map(span -> span.of(text)).toList();
  }

  @Test
  void theRulesTellEndsFromOtherMarks() {
    assertThat(split(SentenceSplitter.shipped("unlt-rules"), TABLE_2)).isEqualTo(TABLE_2);
    assertThat(split(SentenceSplitter.shipped("unlt-punctuation"), TABLE_2)).contains("حضور والا!");
  }

  @Test
  void onlyTheSvmFindsAnEndWithoutAMark() {
    List<String> sentences = List.of(UNMARKED, NEXT);

    assertThat(split(SentenceSplitter.shipped("unlt-svm").with(Unmarked.ON), sentences))
        .isEqualTo(sentences);
    assertThat(split(SentenceSplitter.shipped("unlt-rules").with(Unmarked.ON), sentences))
        .hasSize(1);
  }

  @Test
  void onAutoTheSvmTrustsAWriterWhoUsesMarks() {
    SentenceSplitter svm = SentenceSplitter.shipped("unlt-svm");
    List<String> unmarked = List.of(UNMARKED, NEXT.replace("۔", ""));

    assertThat(split(svm, List.of(UNMARKED, NEXT))).hasSize(1);
    assertThat(split(svm, unmarked)).isEqualTo(unmarked);
    assertThat(split(svm.with(Unmarked.OFF), unmarked)).hasSize(1);
  }

  @Test
  void aFifthOfTheTrainingSentencesAreUnmarked() {
    List<String> sentences = new ArrayList<>(Collections.nCopies(20, NEXT));
    assertThat(UnltSvm.marksToDrop(List.of(sentences)).stream()).containsExactly(0, 5, 10, 15);

    sentences.set(1, UNMARKED);
    assertThat(UnltSvm.marksToDrop(List.of(sentences)).stream()).containsExactly(0, 1, 10, 15);
  }

  @Test
  void aUsersSvmKnowsPartsOfSpeech() {
    UnltSvm svm = UnltSvm.train(SentenceTrainingData.of(List.of(TABLE_2)), Progress.SILENT);

    assertThat(svm.nonFinalWords().id("اور")).isNotNegative();
    assertThat(svm.nonFinalWords().id("ہے")).isNegative();
  }

  @Test
  void theSvmKeepsItsAccuracy() throws IOException {
    List<GoldText> ud = List.of(GoldText.joining(SentenceSets.udDev(PublicData.folder())));

    assertThat(SentenceScores.sentences(SentenceSplitter.shipped("unlt-svm"), ud).f1())
        .isGreaterThan(0.96);
  }
}
