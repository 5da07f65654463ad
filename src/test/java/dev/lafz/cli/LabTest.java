package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Training, evaluating and comparing on a user's own corpora. */
class LabTest {
  @TempDir Path folder;

  private Path corpus(String lines) throws IOException {
    return Files.writeString(folder.resolve("corpus.txt"), lines.repeat(30));
  }

  private Path train(String task, Path corpus, Object... options) {
    Path model = folder.resolve(task + ".lafz");
    Run run =
        Run.of(
            Stream.concat(Stream.of("train", task, corpus, "-o", model), Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return model;
  }

  @Test
  void aTaggerInAUsersTagsetGoesIntoThePipeline() throws IOException {
    Path corpus = corpus("وہ/p گھر/n گیا/v\n");
    Path model =
        train(
            "pos",
            corpus,
            "--tagger",
            "t-hmm-kn-suf",
            "--mapping",
            Files.writeString(folder.resolve("map"), "p=POS_PRON\nn=NOUN\nv=VERB"));

    assertThat(Run.reading("وہ گھر گیا", "annotate", "--tagger", model).out())
        .contains("\tPRON\tp\t", "\tNOUN\tn\t", "\tVERB\tv\t");
    Files.writeString(corpus, "وہ/p شہر/v گیا/v\n");
    assertThat(Run.of("evaluate", "pos", corpus, "--model", model).out().replace(" ", ""))
        .contains("|corpus|66.67|100.00|0.00|3|1|", "|v|100.00|50.00|66.67|2|", "|v|1||1|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "durrani-unigram", "unlt-wt", "zia-crf"})
  void aSegmenterLearnsAUsersConvention(String method) throws IOException {
    Path model =
        train("words", corpus("وہ نیلی_چڑیا لایا\nہم نے گھر دیکھا\n"), "--segmenter", method);

    assertThat(
            Run.reading(
                    "وہ نیلی چڑیا لایا", "annotate", "--segmenter", model, "--level", "compound")
                .out())
        .contains("\tنیلی چڑیا\t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "unlt-svm"})
  void aSplitterLearnsFromAUsersSentences(String method) throws IOException {
    Path corpus = corpus("وہ کل گھر گیا۔\nہم نے آم کھائے۔\nبارش رک گئی ہے۔\n");

    assertThat(
            Run.of(
                    "evaluate",
                    "sentences",
                    corpus,
                    "--model",
                    train("sentences", corpus, "--splitter", method))
                .out())
        .containsPattern("on: boundary F1 \\| 1.0000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "mukund-two-stage", "mukund-rules"})
  void aRecognizerLearnsAUsersTypes(String method) throws IOException {
    Path corpus = corpus("وہ <FRUIT>آم</FRUIT> لایا۔\nہم نے گھر دیکھا۔\n");
    Path model = train("entities", corpus, "--recognizer", method);

    assertThat(Run.reading("وہ آم لایا۔", "annotate", "--recognizer", model).out())
        .containsOnlyOnce("NER=")
        .contains("NER=B-FRUIT");
    assertThat(Run.of("evaluate", "entities", corpus, "--model", model).out())
        .containsPattern("FRUIT \\| 1.0000");
  }

  @Test
  void compareWritesATableCsvAndAPage() throws IOException {
    Path corpus = corpus("میں/p سویا/v\nگھر/n میں/<i> سویا/v\nشہر/n میں/<i> رہا/v\n");

    Run run =
        Run.of(
            "compare",
            "pos",
            corpus,
            "--taggers",
            "BL-MFT,T-HMM-KN",
            "--folds",
            3,
            "--sizes",
            "50,100",
            "--csv",
            folder.resolve("r.csv"),
            "--html",
            folder.resolve("r.html"));

    assertThat(run.out())
        .contains(
            "mean of 3 folds",
            "share of the training data",
            "Two-way ANOVA",
            "T-HMM-KN against BL-MFT");
    assertThat(folder.resolve("r.csv"))
        .content(UTF_8)
        .contains("BL-MFT,accuracy,87.50", "T-HMM-KN,accuracy,100.00");
    assertThat(folder.resolve("r.html"))
        .content(UTF_8)
        .contains("<svg", "<polyline")
        .doesNotContain("src=", "href=");

    Run.of("evaluate", "pos", corpus, "--html", folder.resolve("r.html"));
    assertThat(folder.resolve("r.html")).content(UTF_8).contains("&lt;i&gt;").doesNotContain("<i>");
  }

  @Test
  void reportsDoNotDependOnTheLocale() throws IOException {
    Path corpus = corpus("وہ/PRP گیا/VBF\n");
    Run expected = Run.of("evaluate", "pos", corpus);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ur-IN"));
      assertThat(Run.of("evaluate", "pos", corpus)).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void missingPublicDataIsExplained() {
    assertThat(Run.of("evaluate", "--data", folder.resolve("none")).err())
        .contains("none: no such folder", "--data");
  }
}
