package dev.lafz.segment.training;

import dev.lafz.Internal;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What segmenters learn from. A sentence is a list of look-up keys, with ZWNJ at the joints of
 * complex words.
 *
 * @param gold segmented sentences, whose conventions the model follows
 * @param otherGold segmented sentences with conventions of their own
 * @param lexicon statistics of text as it is typed
 * @param runTogether typed spellings that are known to be several words, and those words
 * @param moreWords further spellings with their counts, as unreliable as typed text
 * @param multiwords known complex words
 * @param otherNames words that are names of places and organizations
 * @param personNames words that are names of people
 * @param typed sentences with their real spacing, whose words are those of the word level
 * @param labels more labels in the conventions of {@code typed}
 */
@Internal
public record WordTrainingData(
    List<List<String>> gold,
    List<List<String>> otherGold,
    Lexicon lexicon,
    Map<String, List<String>> runTogether,
    Map<String, Integer> moreWords,
    List<String> multiwords,
    List<String> otherNames,
    Set<String> personNames,
    List<TypedSentence> typed,
    SpacingLabels labels) {
  public WordTrainingData(
      List<List<String>> gold,
      List<List<String>> otherGold,
      Lexicon lexicon,
      Map<String, List<String>> runTogether,
      Map<String, Integer> moreWords,
      List<String> multiwords,
      List<String> otherNames,
      Set<String> personNames) {
    this(
        gold,
        otherGold,
        lexicon,
        runTogether,
        moreWords,
        multiwords,
        otherNames,
        personNames,
        List.of(),
        SpacingLabels.NONE);
  }

  /** Pairs a user's really typed sentences with the shipped lexicon. */
  public static WordTrainingData ofTyped(List<TypedSentence> typed, List<String> multiwords) {
    return of(typed.stream().map(TypedSentence::words).toList(), multiwords)
        .with(typed, SpacingLabels.NONE);
  }

  /** Adds really typed sentences, and takes them out of the lexicon, to which they must be new. */
  public WordTrainingData with(List<TypedSentence> sentences, SpacingLabels spacing) {
    WordCounts counts = lexicon.statistics().toCounts();
    for (TypedSentence sentence : sentences) {
      String previous = null;
      for (Piece chunk : sentence.chunks()) {
        counts.add(chunk.key(), -sentence.timesCounted());
        if (previous != null) {
          counts.add(previous, chunk.key(), -sentence.timesCounted());
        }
        previous = chunk.key();
      }
    }
    // Some of the lexicon's text is typed letter by letter, which would make words of the letters.
    Map.copyOf(counts.pairs())
        .forEach(
            (pair, count) -> {
              if (isLetter(pair.left()) && isLetter(pair.right())) {
                counts.add(pair.left(), -count);
                counts.add(pair.left(), pair.right(), -count);
              }
            });
    Lexicon rest = new Lexicon(WordStatistics.of(counts, 1, 2), lexicon.classes());
    return new WordTrainingData(
        gold,
        otherGold,
        rest,
        runTogether,
        moreWords,
        multiwords,
        otherNames,
        personNames,
        sentences,
        spacing);
  }

  /** Pairs a user's corpus with the shipped lexicon and any known complex words. */
  public static WordTrainingData of(List<List<String>> gold, List<String> multiwords) {
    return new WordTrainingData(
        gold, List.of(), Lexicon.shipped(), Map.of(), Map.of(), multiwords, List.of(), Set.of());
  }

  public List<List<String>> allGold() {
    return Stream.concat(gold.stream(), otherGold.stream()).toList();
  }

  public static List<String> morphemes(List<String> sentence) {
    return sentence.stream().flatMap(word -> Keys.pieces(word).stream()).toList();
  }

  private static boolean isLetter(String word) {
    return word.length() == 1 && Script.letterCode(word.charAt(0)) != 0;
  }
}
