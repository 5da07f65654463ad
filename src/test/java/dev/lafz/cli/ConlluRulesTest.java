package dev.lafz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.Texts;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of UD's validator at levels 1 and 2, on the default output. */
class ConlluRulesTest {
  private static final String TAGS =
      "ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB|X";
  private static final String RELATIONS =
      "(acl|advcl|advmod|amod|appos|aux|case|cc|ccomp|clf|compound|conj|cop|csubj|dep|det"
          + "|discourse|dislocated|expl|fixed|flat|goeswith|iobj|list|mark|nmod|nsubj|nummod|obj|obl"
          + "|orphan|parataxis|punct|reparandum|root|vocative|xcomp)(:[a-z]+)?";
  private static final String FEATURE = "[A-Z][A-Za-z0-9]*(\\[[a-z0-9]+])?=[A-Z0-9][A-Za-z0-9,]*";
  private static final String TRIMMED = "(?U)\\S+( \\S+)*";

  @Provide
  Arbitrary<String> texts() {
    return Texts.any().list().ofMaxSize(4).map(parts -> String.join("۔ ", parts));
  }

  @Provide
  Arbitrary<String> levels() {
    return Arbitraries.of("typed", "morpheme", "word", "compound");
  }

  @Property(seed = "1", tries = 120)
  void anyTextObeysThem(@ForAll("texts") String text, @ForAll("levels") String level) {
    assertValid(annotate("لفظ " + text, "--level", level));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e\u0001\u0301 =\u200B\u0338",
        "ا\u200E\u0653 \u0338\u200Eب",
        "_ | \\ # a\u2000b\u0085c"
      })
  void soDoMarksBesideWhatIsDroppedOrEscaped(String text) {
    assertValid(annotate("لفظ " + text));
  }

  @Test
  void soDoesAnEndlessRunOfMarks() {
    assertValid(annotate("لفظ ب" + "\u0651\u064E".repeat(3000)));
  }

  @Test
  void soDoRowsThatShareAnId() {
    assertValid(annotate("id,text\na/b c,وہ آیا۔\na/b c,ہم گئے۔\n", "--from", "csv"));
  }

  @Test
  void soDoesBareConllu() {
    assertValid(annotate("1\tوہ\t_\t_\t_\t_\t_\t_\t_\t_\n\n1\tآیا\t_\t_\t_\t_\t_\t_\t_\t_\n"));
  }

  @Test
  void paragraphsAndSpacingRebuildTheText() {
    String text = " \nوہ  آیا۔\nہم\u00A0گئے۔\n\n\tبارش رک گئی۔ وہ گئے۔ہم آئے۔";
    String conllu = annotate(text);

    assertValid(conllu);
    assertThat(conllu)
        .contains(
            "SpacesBefore=\\s\\n",
            "SpacesAfter=\\s\\s",
            "SpacesAfter=\\u00A0",
            "SpacesAfter=\\n\\n\\t")
        .contains(
            "# newpar\n# sent_id = stdin-1\n",
            "\n\n# sent_id = stdin-2\n",
            "# newpar\n# sent_id = stdin-3\n");
    assertThat(Run.reading(conllu, "annotate", "-f", "jsonl").out())
        .contains("\"text\":\"" + text.replace("\n", "\\n").replace("\t", "\\t") + "\"");
  }

  private static String annotate(String text, String... options) {
    Run run =
        Run.reading(
            text,
            Stream.concat(Stream.of("annotate", "--encoding", "UTF-8"), Stream.of(options))
                .toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  private static void assertValid(String conllu) {
    assertThat(conllu).endsWith("\n\n").doesNotContain("\r", "\n\n\n");
    assertThat(Normalizer.normalize(conllu, Normalizer.Form.NFC)).isEqualTo(conllu);
    Set<String> ids = new HashSet<>();
    boolean spaced = true;
    for (String sentence : conllu.split("\n\n")) {
      List<String> lines = List.of(sentence.split("\n"));
      List<String> comments = lines.stream().takeWhile(line -> line.startsWith("#")).toList();
      List<String[]> rows =
          lines.stream().skip(comments.size()).map(line -> line.split("\t", -1)).toList();
      assertThat(comments)
          .filteredOn(comment -> comment.startsWith("# sent_id = "))
          .singleElement()
          .satisfies(id -> assertThat(id).matches("# sent_id = [^\\s/]+"))
          .matches(ids::add, "is unique");
      assertThat(spaced || comments.stream().noneMatch(comment -> comment.startsWith("# new")))
          .as("a space before a new paragraph")
          .isTrue();
      StringBuilder text = new StringBuilder("# text = ");
      for (int i = 0; i < rows.size(); i++) {
        assertValidRow(rows.get(i), i + 1);
        text.append(i > 0 && spaced ? " " : "").append(rows.get(i)[1]);
        spaced = !List.of(rows.get(i)[9].split("\\|")).contains("SpaceAfter=No");
      }
      assertThat(comments)
          .filteredOn(comment -> comment.startsWith("# text"))
          .containsExactly(text.toString());
      assertTree(rows.stream().map(row -> Integer.valueOf(row[6])).toList());
    }
  }

  private static void assertValidRow(String[] row, int number) {
    assertThat(row).hasSize(10).allMatch(cell -> cell.matches(TRIMMED));
    assertThat(row[0]).isEqualTo(String.valueOf(number));
    assertThat(row[3]).matches(TAGS);
    assertThat(row[4] + row[9]).doesNotContain(" ");
    if (!row[5].equals("_")) {
      assertThat(row[5].split("\\|"))
          .allMatch(feature -> feature.matches(FEATURE))
          .isSortedAccordingTo(String.CASE_INSENSITIVE_ORDER);
    }
    assertThat(row[7]).matches(RELATIONS);
    assertThat(row[7].equals("root")).isEqualTo(row[6].equals("0"));
    assertThat(Stream.of(row[9].split("\\|")).map(attribute -> attribute.split("=", 2)[0]))
        .doesNotHaveDuplicates()
        .isSubsetOf(
            "_", "Complex", "Parts", "NER", "Norm", "SpaceAfter", "SpacesAfter", "SpacesBefore");
  }

  private static void assertTree(List<Integer> heads) {
    assertThat(heads).containsOnlyOnce(0).allMatch(head -> head >= 0 && head <= heads.size());
    for (int word = 1; word <= heads.size(); word++) {
      int at = word;
      for (int steps = 0; at != 0 && steps < heads.size(); steps++) {
        at = heads.get(at - 1);
      }
      assertThat(at).as("the end of the path up from word %d", word).isZero();
    }
  }
}
