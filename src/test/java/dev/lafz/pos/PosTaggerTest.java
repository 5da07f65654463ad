package dev.lafz.pos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.learn.Progress;
import dev.lafz.pos.tags.TaggedSentence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PosTaggerTest {
  private static List<PosTag> tag(PosTagger tagger, String sentence) {
    return tagger.tag(List.of(sentence.replace('+', '\u200C').split(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      میں نے بھی 25 کتابیں پڑھی ہیں ۔ | PRP PSP PRT CD NN VBF AUXT PU
      وہ لاہور میں رہتا ہے ۔ | PRP NNP PSP VBF AUXT PU
      وہ لاہور مي\u06BA رہتا ہے ۔ | PRP NNP PSP VBF AUXT PU
      غیر+قانونی کام بند کرو | JJ NN JJ VBF
      غیر قانونی کام بند کرو | JJ JJ NN JJ VBF
      ہمارے نامہ+نگار نے بتایا | PRS NN PSP VBF
      اس نے آئی سی سی کو خط لکھا | PRP PSP NNP NNP NNP PSP NN VBF
      وہ کل آئی تھی | PRP NN VBF AUXT
      ۳٫۵ % ؟! hello \uD83D\uDE00 21ویں | CD SYM PU FF SYM OD
      """)
  void tagsWithTheCleTagset(String sentence, String tags) {
    assertThat(tag(PosTagger.shipped(), sentence))
        .extracting(PosTag::fine)
        .containsExactly(tags.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      آنے کے بعد وہ خوش تھا ۔ | VERB ADP ADP PRON ADJ AUX PUNCT
      لیکن اب اس نے میرا نام لیا | CCONJ ADV PRON ADP PRON NOUN VERB
      وہ گیا ۔ | PRON VERB PUNCT
      وہ لاہور گیا ۔ | PRON PROPN VERB PUNCT
      اس نے کام ختم کر دیا ہے | PRON ADP NOUN ADJ VERB VERB AUX
      یہ بات ٹھیک ھے اور ھم خوش ھیں | DET NOUN ADJ AUX CCONJ PRON ADJ AUX
      وہ ؁۱۹۴۷ء میں آئے | PRON NUM ADP VERB
      ₨ 500 یعنی ۱۵۰ ٪ | SYM NUM CCONJ NUM SYM
      انہوں نے Google سے کہا | PRON ADP PROPN ADP VERB
      :) :D ^_^ <3 </p> &amp; #لاہور https://a.pk/b | SYM SYM SYM SYM SYM SYM SYM SYM
      &quot; :- ؟! @a.b | PUNCT PUNCT PUNCT PROPN
      ہم کام کریں_گے اور وہ کیا جائےگا | PRON NOUN VERB CCONJ PRON VERB AUX
      پی+ٹی+آئی نے نظم+و+ضبط کو آہستہ+آہستہ بدلا | PROPN ADP NOUN ADP ADV VERB
      """)
  void coarseTagsFollowUdInContext(String sentence, String tags) {
    assertThat(tag(PosTagger.shipped(), sentence))
        .extracting(PosTag::coarse)
        .containsExactly(tags.split(" "));
  }

  static List<String> methods() {
    return PosTagger.methods();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodLearnsATagsetAndSurvivesSaving(String method, @TempDir Path folder)
      throws IOException {
    List<TaggedSentence> corpus = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      corpus.add(new TaggedSentence(List.of("میں", "سویا"), List.of("pron", "verb")));
      corpus.add(
          new TaggedSentence(List.of("گھر", "میں", "سویا"), List.of("noun", "post", "verb")));
      corpus.add(new TaggedSentence(List.of("شہر", "میں", "رہا"), List.of("noun", "post", "verb")));
    }
    PosTagger.train(method, corpus, List.of(), Progress.SILENT)
        .save(folder.resolve("model"), "test");
    PosTagger tagger = PosTagger.load(folder.resolve("model").toString());

    assertThat(tagger.fineTags(List.of("شہر", "میں", "سویا")))
        .containsExactly("noun", "post", "verb");
    // Only the baseline cannot use context.
    assertThat(tagger.fineTags(List.of("میں", "سویا")))
        .containsExactly(method.equals("BL-MFT") ? "post" : "pron", "verb");
    assertThat(tagger.tag(List.of())).isEmpty();
  }

  @Test
  void theDefaultLearnsCoarseTagsThatTheFineOnesDoNotDecide(@TempDir Path folder)
      throws IOException {
    List<TaggedSentence> corpus = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      corpus.add(
          new TaggedSentence(List.of("خوش", "ہے"), List.of("a", "v"), List.of("ADJ", "AUX")));
      corpus.add(
          new TaggedSentence(List.of("پانی", "ہے"), List.of("n", "v"), List.of("NOUN", "VERB")));
    }
    PosTagger.train("default", corpus, List.of(), Progress.SILENT)
        .save(folder.resolve("model"), "test");
    PosTagger tagger = PosTagger.load(folder.resolve("model").toString());

    assertThat(tag(tagger, "خوش ہے"))
        .containsExactly(new PosTag("a", "ADJ"), new PosTag("v", "AUX"));
    assertThat(tag(tagger, "پانی ہے"))
        .containsExactly(new PosTag("n", "NOUN"), new PosTag("v", "VERB"));
    assertThat(tagger.tagset()).containsExactly("a", "n", "v");
    assertThat(tagger.knows("پانی")).isTrue();
    assertThat(tagger.knows("گھر")).isFalse();
  }

  @Test
  void withCleTagsAloneTheCoarseOnesComeByTableAndRule() {
    List<String> words = List.of("وہ", "گھر", "کے", "پاس", "ہے");
    TaggedSentence sentence = new TaggedSentence(words, List.of("PRP", "NN", "PSP", "NN", "VBF"));
    PosTagger tagger =
        PosTagger.train("default", Collections.nCopies(20, sentence), List.of(), Progress.SILENT);

    assertThat(tagger.tag(words))
        .extracting(PosTag::coarse)
        .containsExactly("PRON", "NOUN", "ADP", "ADP", "AUX");
  }

  @Test
  void allOfUnltsNamesSelectAShippedTagger() {
    for (String family :
        List.of("T-HMM-LI", "T-HMM-LaE", "T-HMM-LiE", "T-HMM-GT", "T-HMM-KN", "MEn")) {
      for (String extras : List.of("", "-Suf", "-MA", "-Suf-MA")) {
        assertThat(tag(PosTagger.shipped(family + extras), "وہ کام کر رہا ہے"))
            .extracting(PosTag::fine)
            .containsExactly("PRP", "NN", "VBF", "AUXP", "AUXT");
      }
    }
  }

  @Test
  void onlyATrigramHmmSeesTwoTagsBack() {
    List<TaggedSentence> corpus =
        List.of(
            new TaggedSentence(List.of("a", "x", "y"), List.of("A", "X", "P")),
            new TaggedSentence(List.of("b", "x", "y"), List.of("B", "X", "Q")));
    Function<String, List<String>> lastTags =
        method ->
            corpus.stream()
                .map(
                    sentence ->
                        PosTagger.train(method, corpus, List.of(), Progress.SILENT)
                            .fineTags(sentence.words())
                            .get(2))
                .toList();

    assertThat(lastTags.apply("T-HMM-MLE")).containsExactly("P", "Q");
    assertThat(lastTags.apply("B-HMM-MLE")).containsExactly("P", "P");
  }

  @Test
  void aUsersMappingSetsTheCoarseTags(@TempDir Path folder) throws IOException {
    Path mapping =
        Files.writeString(
            folder.resolve("tags.map"),
            "# mine\nNNP=de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN\n*=POS_X\n");

    assertThat(tag(PosTagger.shipped().with(TagMapping.load(mapping.toString())), "لاہور میں"))
        .extracting(PosTag::coarse)
        .containsExactly("NOUN", "X");
    Files.writeString(mapping, "NN=NOUN\nJJ=adjective\n");
    assertThatThrownBy(() -> TagMapping.load(mapping.toString()))
        .hasMessageContaining("tags.map:2:");
  }
}
