package dev.lafz.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.Texts;
import dev.lafz.parse.sentence.Tag;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.Level;
import dev.lafz.segment.Word;
import dev.lafz.segment.WordSegmenter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DependencyParserTest {
  private static final Set<String> LEAVES = Set.of("AUX", "ADP", "CCONJ", "SCONJ", "PART", "PUNCT");
  private static final Set<String> RIGHTWARD = Set.of("conj", "flat", "appos");
  private static final List<String> WORDS =
      List.of(
          "اس نے وہ کتاب خریدی جو کل چھپی تھی اور کہا کہ یہ بات سچ ہے کریں_گے 25 ، ۔".split(" "));

  record Token(String word, String tag) {}

  private static List<Arc> parse(List<Token> tokens) {
    return DependencyParser.shipped()
        .parse(
            tokens.stream().map(Token::word).toList(),
            tokens.stream().map(token -> new PosTag("_", token.tag())).toList());
  }

  private static List<Token> tokens(String words, String tags) {
    String[] forms = words.split(" ");
    String[] coarse = tags.split(" ");
    return IntStream.range(0, forms.length).mapToObj(i -> new Token(forms[i], coarse[i])).toList();
  }

  private static List<String> arcs(List<Token> tokens) {
    return parse(tokens).stream().map(arc -> arc.head() + ":" + arc.relation()).toList();
  }

  private static void assertTree(List<Arc> arcs) {
    assertThat(arcs).filteredOn(arc -> arc.head() == 0).containsExactly(new Arc(0, "root"));
    assertThat(arcs).filteredOn(arc -> arc.relation().equals("root")).hasSize(1);
    for (Arc arc : arcs) {
      int head = arc.head();
      for (int steps = 0; head != 0 && steps < arcs.size(); steps++) {
        head = arcs.get(head - 1).head();
      }
      assertThat(head).as("the way up ends at the root").isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      لڑکے نے نئی کتاب پڑھی ہے ۔ | NOUN ADP ADJ NOUN VERB AUX PUNCT | 5:nsubj 1:case 4:amod 5:obj 0:root 5:aux 5:punct
      شہر کا موسم اچھا ہے | NOUN ADP NOUN ADJ AUX | 3:nmod 1:case 4:nsubj 0:root 4:cop
      اس نے کہا کہ بارش ہو گی | PRON ADP VERB SCONJ NOUN VERB AUX | 3:nsubj 1:case 0:root 6:mark 6:nsubj 3:ccomp 6:aux
      علی اور احمد بازار سے آئے | PROPN CCONJ PROPN NOUN ADP VERB | 6:nsubj 3:cc 1:conj 6:obl 4:case 0:root
      ہم اس مسئلے پر غور کریں_گے ۔ | PRON DET NOUN ADP NOUN VERB PUNCT | 6:nsubj 3:det 6:obl 3:case 6:compound 0:root 6:punct
      """)
  void parsesByTheGuide(String words, String tags, String arcs) {
    assertThat(arcs(tokens(words, tags))).containsExactly(arcs.split(" "));
  }

  @Test
  void aRelativeClauseAfterTheVerbReachesBackToItsNoun() {
    List<Token> tokens =
        tokens(
            "میں نے وہ کتاب خریدی جو کل چھپی تھی ۔",
            "PRON ADP DET NOUN VERB PRON NOUN VERB AUX PUNCT");
    assertThat(parse(tokens).get(7)).isEqualTo(new Arc(4, "acl:relcl"));
  }

  @Test
  void aWordWithoutAUniversalTagIsReadWithItsUsualOne() {
    String words = "حکومت نے نیا قانون بنایا ہے ۔";
    assertThat(arcs(tokens(words, "_ PSP _ NN VM _ _")))
        .isEqualTo(arcs(tokens(words, "NOUN ADP ADJ NOUN VERB AUX PUNCT")));
  }

  @Provide
  Arbitrary<List<Token>> sentences() {
    Arbitrary<String> words =
        Arbitraries.frequencyOf(
            Tuple.of(5, Arbitraries.of(WORDS)),
            Tuple.of(1, Arbitraries.strings().ofMaxLength(14)),
            Tuple.of(1, Arbitraries.strings().withChars("کاے_ \u200C").ofMaxLength(5)));
    Arbitrary<String> tags = Arbitraries.of(Tag.ALL).map(Tag::name);
    return Combinators.combine(words, tags).as(Token::new).list().ofMinSize(1).ofMaxSize(60);
  }

  @Property(tries = 400, seed = "1")
  void anyWordsWithAnyTagsMakeAValidTree(@ForAll("sentences") List<Token> tokens) {
    List<Arc> arcs = parse(tokens);
    assertTree(arcs);
    boolean hasContent = tokens.stream().anyMatch(token -> !LEAVES.contains(token.tag()));
    for (int i = 0; i < arcs.size() && hasContent; i++) {
      Arc arc = arcs.get(i);
      String tag = tokens.get(i).tag();
      assertThat(arc.head() == 0 ? tag : tokens.get(arc.head() - 1).tag()).isNotIn(LEAVES);
      assertThat(arc.relation().equals("punct")).isEqualTo(tag.equals("PUNCT"));
      assertThat(arc.relation()).isIn(DependencyParser.shipped().relations());
      assertThat(RIGHTWARD.contains(arc.relation()) && arc.head() > i).isFalse();
    }
  }

  @Provide
  Arbitrary<String> texts() {
    return Texts.any();
  }

  @Property(tries = 200, seed = "2")
  void anyTextMakesATreeAtEveryLevel(@ForAll("texts") String text, @ForAll Level level) {
    List<String> words =
        WordSegmenter.shipped().with(level).segment(text).tokens().stream()
            .map(Word::form)
            .toList();
    Assume.that(!words.isEmpty());
    assertTree(DependencyParser.shipped().parse(words, PosTagger.shipped().tag(words)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"_", "PUNCT", "ADP", "NOUN", "VERB"})
  void tenThousandWordsMakeOneTree(String tag) {
    List<Token> tokens = new ArrayList<>();
    while (tokens.size() < 10_000) {
      WORDS.forEach(word -> tokens.add(new Token(word, tag)));
    }
    List<Arc> arcs = parse(tokens);
    assertThat(arcs).hasSameSizeAs(tokens);
    assertTree(arcs);
  }

  @Test
  void noWordsHaveNoArcs() {
    assertThat(parse(List.of())).isEmpty();
  }

  @Test
  void eachWordNeedsATag() {
    assertThatThrownBy(() -> DependencyParser.shipped().parse(List.of("وہ", "آیا"), List.of()))
        .hasMessage("2 words have 0 tags");
  }

  @Test
  void anUnknownMethodIsRefused() {
    assertThat(DependencyParser.shipped("default")).isSameAs(DependencyParser.shipped());
    assertThatThrownBy(() -> DependencyParser.shipped("malt")).hasMessageContaining("'malt'");
  }
}
