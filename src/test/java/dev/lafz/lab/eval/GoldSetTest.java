package dev.lafz.lab.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.ner.Entity;
import dev.lafz.pos.PosTag;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scorer, on an analysis whose every error is known. */
class GoldSetTest {
  private static final List<Layer> ALL = List.of(Layer.values());
  private static final String GOLD =
      """
      # newpar id = a-1
      # sent_id = a-1-1
      # text = علی خان آیا
      1 علی علی PROPN NNP Case=Nom 2 compound _ NER=B-PER
      2 خان خان PROPN NNP Case=Nom|Number=Sing 3 nsubj _ NER=I-PER
      3 آیا آنا VERB VBF Aspect=Perf 0 root _ _

      # sent_id = a-1-2
      # text = وہ سویا
      1 وہ وہ PRON PRP Person=3 2 nsubj _ _
      2 سویا سونا VERB VBF _ 0 root _ _

      # newpar id = b-1
      # sent_id = b-1-1
      # text = ہوگیا
      1 ہو ہونا VERB VBF _ 0 root _ SpaceAfter=No
      2 گیا جانا AUX AUXA _ 1 aux _ _
      """;

  @TempDir Path folder;

  private Path write(String conllu) throws IOException {
    return Files.write(
        folder.resolve("gold.conllu"),
        conllu.lines().map(line -> line.startsWith("#") ? line : line.replace(' ', '\t')).toList());
  }

  /** Joins the first two sentences and the last two words, and errs once in each other layer. */
  private static void annotate(Document document) {
    AnnotatedSentence sentence = document.addSentence(0, document.text().length());
    Pattern.compile("\\S+")
        .matcher(document.text())
        .results()
        .forEach(word -> sentence.add(word.start(), word.end(), null));
    if (sentence.size() == 1) {
      return;
    }
    sentence.setTags(
        Stream.of("NN/PROPN", "NNP/NOUN", "VBF/AUX", "PRP/PRON", "VBF/VERB")
            .map(tag -> new PosTag(tag.split("/", 2)[0], tag.split("/", 2)[1]))
            .toList());
    sentence.setLemmas(List.of("علِی", "خان", "آیا", "وہ", "سونا"));
    sentence.setFeatures(
        List.of("Case=Acc", "Number=Sing|Case=Nom", "Aspect=Perf", "Person=3|PronType=Prs", "_"));
    sentence.setTree(
        new int[] {2, 3, 0, 5, 3}, List.of("flat", "nsubj:pass", "root", "nsubj", "conj"));
    sentence.setEntities(List.of(new Entity(0, 2, "PER"), new Entity(3, 4, "PER")));
  }

  @ParameterizedTest
  @CsvSource({
    "SENTENCES, 1, 2, 3",
    "WORDS, 5, 6, 7",
    "XPOS, 4, 6, 7",
    "UPOS, 3, 6, 7",
    "LEMMAS, 4, 6, 7",
    "FEATURES, 4, 6, 7",
    "UAS, 4, 6, 7",
    "LAS, 3, 6, 7",
    "ENTITIES, 1, 2, 1"
  })
  void eachLayerCountsItsOwnErrors(Layer layer, int correct, int found, int gold)
      throws IOException {
    LayerScores scores = GoldSet.read(write(GOLD)).score(GoldSetTest::annotate, Given.TEXT, ALL);

    assertThat(scores.total(layer)).isEqualTo(new Score(correct, found, gold));
  }

  @Test
  void eachSourceGetsARow() throws IOException {
    LayerScores scores =
        GoldSet.read(write(GOLD))
            .score(
                GoldSetTest::annotate,
                Given.TEXT,
                List.of(Layer.SENTENCES, Layer.WORDS, Layer.ENTITIES));

    assertThat(scores.table("").toText().replace(" ", ""))
        .endsWith("|all|40.00|76.92|66.67|\n|a|0.00|100.00|66.67|\n|b|100.00|0.00||\n");
  }

  @Test
  void whatIsGivenOrUnlabelledIsNotScored() throws IOException {
    GoldSet gold = GoldSet.read(write(GOLD.replaceAll("NER=\\S+", "_")));
    List<String> seen = new ArrayList<>();

    LayerScores scores =
        gold.score(
            document -> document.sentences().forEach(sentence -> seen.add(sentence.upos(0))),
            Given.TAGS,
            ALL);

    assertThat(seen).containsExactly("PROPN", "PRON", "VERB");
    assertThat(scores.layers()).containsExactly(Layer.LEMMAS, Layer.FEATURES, Layer.UAS, Layer.LAS);
  }

  @Test
  void theRawTextComesFromBesideTheFileIfItIsThere() throws IOException {
    Path gold = write(GOLD);
    Path raw = folder.resolve("gold.tsv");
    List<String> joined = List.of("علی خان آیا وہ سویا", "ہوگیا");
    assertThat(GoldSet.read(gold).texts()).isEqualTo(joined);

    Files.writeString(raw, "word\tcount\n");
    assertThat(GoldSet.read(gold).texts()).isEqualTo(joined);

    Files.writeString(raw, "b-1\tہو  گیا\na-1\tعلی خان آیاوہ سویا\n");
    assertThat(GoldSet.read(gold).texts()).containsExactly("علی خان آیاوہ سویا", "ہو  گیا");

    Files.writeString(raw, "a-1\tعلی خان آیاوہ سویا\n");
    assertThatThrownBy(() -> GoldSet.read(gold))
        .hasMessageContainingAll("gold.conllu", "13", "is not in");

    Files.writeString(raw, "a-1\tعلی خان\nb-1\tہوگیا\n");
    assertThatThrownBy(() -> GoldSet.read(gold)).hasMessageContaining("do not spell");
  }

  @Test
  void wordsStandForATextThatTheyDoNotSpell() throws IOException {
    String fused =
        "# text = کیلئے\n1-2 کیلئے _ _ _ _ _ _ _ _\n1 کے _ _ _ _ _ _ _ _\n2 لیے _ _ _ _ _ _ _ _\n";

    assertThat(GoldSet.read(write(fused)).texts()).containsExactly("کے لیے");
  }

  @Test
  void aHeadOutsideItsSentenceIsAnError() throws IOException {
    Path gold = write(GOLD.replace("1 aux", "3 aux"));

    assertThatThrownBy(() -> GoldSet.read(gold))
        .hasMessageContainingAll("gold.conllu", "the head '3'");
  }
}
