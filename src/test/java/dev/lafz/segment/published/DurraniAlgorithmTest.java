package dev.lafz.segment.published;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Chunks;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.WordMethod;
import dev.lafz.text.Atoms;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The thesis's examples that name their own dictionary. */
class DurraniAlgorithmTest {
  /** The ten words of section 7.3.1.1. */
  private static final String WORDS = "سرمد سر رمد رم مدح مد حسین حسی سین سی";

  private static LatticeResources resources(String words, String compound, String name) {
    WordCounts counts = new WordCounts();
    Script.wordSet(words).forEach(word -> counts.add(word, 1));
    Dictionary dictionary = Dictionary.of(counts, List.of(), 1);
    return new LatticeResources(
        dictionary,
        Trigrams.of(dictionary.words, List.of()),
        Multiwords.of(List.of(compound.replace(' ', Script.ZWNJ)), List.of()),
        AffixRoots.of(List.of(), WordClasses.none().over(dictionary.words)),
        Vocabulary.of(List.of(name)),
        PositionHmm.of(List.of()),
        SpellingVariants.ofThesis(),
        Edition.CURRENT);
  }

  private static List<Piece> chunks(String text) {
    return Chunks.of(Atoms.scan(text, 0, text.length()));
  }

  private static String show(List<Piece> pieces) {
    return pieces.stream()
        .map(piece -> (piece.isJoined() ? "+" : " ") + piece.key())
        .collect(Collectors.joining())
        .strip();
  }

  private static String maximumMatch(LatticeResources resources, String text) {
    return show(
        new LatticeMethod(WordMethod.DURRANI_MAXMATCH, resources).segment(text, chunks(text)));
  }

  @Test
  void theTenBestReadingsHaveFewestWordsAndThenFewestErrors() {
    String text = "سرمدحسین";
    DurraniCosts costs =
        new DurraniCosts(resources(WORDS, "", "").dictionary(), WordMethod.DURRANI_MAXMATCH);

    List<MaximumMatcher.Reading> readings =
        new MaximumMatcher(costs).match(text, chunks(text).get(0));

    assertThat(readings).hasSize(10);
    assertThat(readings.subList(0, 3))
        .extracting(reading -> show(reading.pieces().get()))
        .containsExactly("سرمد حسین", "سر مدح سین", "سر مد حسین");
    assertThat(readings.subList(0, 4))
        .extracting(MaximumMatcher.Reading::tally)
        .containsExactly(
            new Tally(2, 0, 0), new Tally(3, 0, 0), new Tally(3, 0, 0), new Tally(3, 1, 0));
  }

  @Test
  void readingsAreRankedAgainAfterTheHandlers() {
    assertThat(maximumMatch(resources(WORDS, "", ""), "سرمدحسین")).isEqualTo("سرمد حسین");
    assertThat(maximumMatch(resources(WORDS, "سر مدح سین", ""), "سرمدحسین"))
        .isEqualTo("سر+مدح+سین");
  }

  @Test
  void maximumMatchingTakesTheFirstOfEqualReadings() {
    assertThat(maximumMatch(resources("کا کافی فیصلہ صلہ", "", ""), "کافیصلہ"))
        .isEqualTo("کافی صلہ");
  }

  @Test
  void anEchoIsKeptFromMatching() {
    LatticeResources resources = resources("ڈھیلا ڈھا لا", "", "");

    assertThat(maximumMatch(resources, "ڈھالا")).isEqualTo("ڈھا لا");
    assertThat(maximumMatch(resources, "ڈھیلا ڈھالا")).isEqualTo("ڈھیلا+ڈھالا");
    assertThat(maximumMatch(resources, "ڈھیلاڈھالا")).isEqualTo("ڈھیلا+ڈھالا");
  }

  @Test
  void aLetterBeforeANameIsNoAbbreviation() {
    LatticeResources resources = resources("آر ڈی برمن اے پی جے", "", "برمن");

    assertThat(maximumMatch(resources, "آر ڈی")).isEqualTo("آر+ڈی");
    assertThat(maximumMatch(resources, "آر ڈی برمن")).isEqualTo("آر ڈی برمن");
    assertThat(maximumMatch(resources, "اے پی جے برمن")).isEqualTo("اے+پی جے برمن");
  }
}
