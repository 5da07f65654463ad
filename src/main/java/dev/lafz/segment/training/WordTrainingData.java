package dev.lafz.segment.training;

import dev.lafz.Internal;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.normalize.Keys;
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
    Set<String> personNames) {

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
}
