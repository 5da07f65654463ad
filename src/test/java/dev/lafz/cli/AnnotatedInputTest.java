package dev.lafz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CoNLL-U and XMI as input. */
class AnnotatedInputTest {
  /** No model would say any of this. */
  private static final String GOLD =
      """
      # newdoc id = stdin
      # newpar
      # sent_id = stdin-1
      # text = وہ لاہور گیا
      1\tوہ\tیہ\tINTJ\ta|b\tPolite=Elev\t0\troot\t_\tNER=B-THING
      2\tلاہور\tدو لفظ\tSYM\tc\t_\t3\tvocative\t_\t_
      3\tگیا\tآنا\tNUM\td\tCase=Voc|Mine[x]=Yes\t1\tdep:mine\t_\tSpacesAfter=\\n

      """;

  private static final String MULTIWORD =
      """
      # sent_id = 1
      # text = لاہورمیں رہیگا آ۔
      1-2\tلاہورمیں\t_\t_\t_\t_\t_\t_\t_\t_
      1\tلاہور\t_\t_\t_\t_\t_\t_\t_\t_
      2\tمیں\t_\t_\t_\t_\t_\t_\t_\t_
      2.1\tہے\t_\t_\t_\t_\t_\t_\t_\t_
      3-4\tرہیگا\t_\t_\t_\t_\t_\t_\t_\t_
      3\tرہے\t_\t_\t_\t_\t_\t_\t_\t_
      4\tگا\t_\t_\t_\t_\t_\t_\t_\t_
      5-6\tآ\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No
      5\tتو\t_\t_\t_\t_\t_\t_\t_\t_
      6\tآؤ\t_\t_\t_\t_\t_\t_\t_\t_
      7\t۔\t_\t_\t_\t_\t_\t_\t_\t_
      """;

  private static String annotate(String input, String options) {
    Run run = Run.reading(input, (Object[]) ("annotate " + options).split(" "));
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  private static JsonNode json(String input) throws IOException {
    return new ObjectMapper().readTree(annotate(input, "-f jsonl"));
  }

  private static String column(String conllu, int column) {
    return conllu
        .lines()
        .filter(line -> line.contains("\t"))
        .map(line -> line.split("\t", -1)[column])
        .collect(Collectors.joining(" "));
  }

  private static String labelled(String miscs) {
    List<String> words = List.of("عمران", "خان", "لاہور", "گیا");
    List<String> labels = List.of(miscs.split(" "));
    return IntStream.range(0, words.size())
        .mapToObj(
            i -> (i + 1) + "\t" + words.get(i) + "\t_".repeat(7) + "\t" + labels.get(i) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void everyLayerSurvivesEveryConversion() throws IOException {
    String xmi = annotate(GOLD, "-f xmi");

    assertThat(annotate(GOLD, "")).isEqualTo(GOLD);
    assertThat(annotate(xmi, "")).isEqualTo(GOLD);
    assertThat(annotate(annotate(xmi, "-f xmi --base-types"), "--no-lemmas --no-trees"))
        .isEqualTo(GOLD);
    assertThat(json(xmi)).isEqualTo(json(GOLD));
    assertThat(json(GOLD).at("/sentences/0/tokens/2"))
        .hasToString(
            "{\"begin\":9,\"end\":12,\"form\":\"گیا\",\"xpos\":\"d\",\"upos\":\"NUM\",\"lemma\":\"آنا\","
                + "\"feats\":\"Case=Voc|Mine[x]=Yes\",\"head\":1,\"deprel\":\"dep:mine\",\"text\":\"گیا\"}");
  }

  @Test
  void aSentenceGainsWhatItLacks() {
    String output =
        annotate(
            "# mine\n1\tلاہور\tاپنا\t_\tmine\t_\t_\t_\t_\tA=B\n2\tگیا\t_\tVERB\t_\t_\t_\t_\t_\t_\n",
            "");

    assertThat(output).startsWith("# mine\n# sent_id = stdin-1\n# text = لاہور گیا\n1\t");
    assertThat(column(output, 3)).isEqualTo("PROPN VERB");
    assertThat(column(output, 4)).isEqualTo("mine VBF");
    assertThat(column(output, 2)).isEqualTo("اپنا جانا");
    assertThat(column(output, 5)).contains("Gender=Masc");
    assertThat(column(output, 6)).isEqualTo("2 0");
    assertThat(column(output, 9)).isEqualTo("A=B|NER=B-LOC _");
  }

  @ParameterizedTest
  @CsvSource({
    "NER=O NER=O NER=O NER=O, ''",
    "NER=I-PER NER=I-PER NER=I-LOC NER=O, عمران خان/PER لاہور/LOC",
    "NER=I-PER NER=B-PER NER=O NER=O, عمران/PER خان/PER",
    "NER=B-PER NER=E-PER NER=S-LOC NER=O, عمران خان/PER لاہور/LOC",
    "NER=S-PER NER=I-PER NER=E-PER NER=I-PER, عمران/PER خان لاہور/PER گیا/PER",
    "ner=B-PER A=B|ner=L-PER NE=U-GPE ner=O, عمران خان/PER لاہور/GPE",
    "NER=B-PER NER=I-PERSONA _ Inner=B-LOC, عمران/PER خان/PERSONA"
  })
  void entityLabelsAreReadInAnySchemeAndLeftAsTheyAre(String miscs, String expected)
      throws IOException {
    List<String> found = new ArrayList<>();
    json(labelled(miscs))
        .at("/sentences/0/entities")
        .forEach(
            entity -> found.add(entity.get("text").asText() + "/" + entity.get("type").asText()));

    assertThat(String.join(" ", found)).isEqualTo(expected);
    assertThat(column(annotate(labelled(miscs), ""), 9)).isEqualTo(miscs);
    assertThat(annotate(labelled(miscs), "-f xmi").split("value=\"(PER|LOC|GPE)", -1))
        .hasSize(found.size() + 1);
  }

  @Test
  void aMultiwordTokenKeepsItsTypedText() throws IOException {
    String xmi = annotate(MULTIWORD, "-f xmi");
    JsonNode tokens = json(MULTIWORD).at("/sentences/0/tokens");

    assertThat(json(MULTIWORD).get("text").asText()).isEqualTo("لاہورمیں رہیگا آ۔\n");
    assertThat(tokens.findValuesAsText("text"))
        .containsExactly("لاہور", "میں", "رہی", "گا", "آ", "آ", "۔");
    assertThat(tokens.findValuesAsText("form"))
        .containsExactly("لاہور", "میں", "رہے", "گا", "تو", "آؤ", "۔");
    assertThat(xmi).contains("sofaString=\"لاہورمیں رہیگا آ۔");
    assertThat(column(annotate(MULTIWORD, ""), 1)).isEqualTo(column(MULTIWORD, 1));
    assertThat(annotate(xmi, ""))
        .contains("# text = لاہورمیں رہیگا آ۔\n1-2\t", "\n3-4\tرہیگا\t", "\n3\tرہے\t", "\n6\tآؤ\t");
  }

  @Test
  void aHeadOutsideItsSentenceIsNamed() {
    Run run = Run.reading(GOLD + GOLD.replace("\t3\tvocative", "\t7\tvocative"), "annotate");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("stdin", "9", "HEAD of word 2 is 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"conllu", "xmi"})
  void theLimitCountsTextAndNotMarkup(String format) {
    String text = "وہ لاہور گیا۔\n".repeat(20);
    String annotated = annotate(text, "-f " + format);

    assertThat(annotate(annotated, "-f text --max-chars " + text.length()))
        .isEqualTo(annotate(text, "-f text"));
    assertThat(Run.reading(annotated, "annotate", "--max-chars", text.length() - 1).err())
        .contains("stdin", "--max-chars");
  }

  @ParameterizedTest
  @ValueSource(strings = {"conllu", "xmi"})
  void replacingALayerRenewsThoseThatNeedItAndNoOthers(String format) {
    String input = annotate(GOLD, "-f " + format);
    String ours = annotate("وہ لاہور گیا\n", "");
    String trees = annotate(input, "--replace trees");
    String tags = annotate(input, "--replace pos");

    assertThat(column(trees, 7)).doesNotContain("dep:mine").contains("root");
    assertThat(column(trees, 2) + column(trees, 5)).isEqualTo(column(GOLD, 2) + column(GOLD, 5));
    for (int column = 2; column < 8; column++) {
      assertThat(column(tags, column)).isEqualTo(column(ours, column));
    }
    assertThat(column(tags, 9)).contains("NER=B-THING").doesNotContain("LOC");
    assertThat(annotate(input, "--replace pos,entities")).isEqualTo(ours);
  }

  @ParameterizedTest
  @ValueSource(strings = {"conllu", "xmi"})
  void anotherToolsSentencesAndTokensCanBeReplaced(String format) {
    String text = "وہ آیا۔ ہم گئے۔\n";
    String input = annotate("# mine\n1\t" + text.strip() + "\t_".repeat(8) + "\n", "-f " + format);

    assertThat(annotate(input, "--replace sentences")).isEqualTo(annotate(text, ""));
    assertThat(column(annotate(input, "--replace words"), 0)).isEqualTo("1 2 3 4 5 6");
  }

  @Test
  void baseTypesLeaveNoSubtype() {
    String text = "وہ لاہور گیا۔";
    String subtypes = annotate(text, "-f xmi");
    String[] names = {":POS_PUNCT ", ":Location ", ":ROOT "};

    assertThat(subtypes).contains(names);
    for (String input : List.of(text, subtypes, annotate(text, ""))) {
      assertThat(annotate(input, "-f xmi --base-types"))
          .contains(":POS ", ":NamedEntity ", ":Dependency ")
          .doesNotContain(names);
    }
  }
}
