package dev.lafz.segment.training;

import dev.lafz.lexicon.WordCounts;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Structure;
import dev.lafz.text.Script;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cleans counts of typed text, in which common omissions such as ہوگیا pass for words. Each is
 * counted as the words it stands for, since a lattice would otherwise never cut it.
 */
public final class TypedCounts {
  private static final int FUNCTION_WORD_COUNT = 8000;
  private static final int RARE_COUNT = 6;
  private static final int FULL_WORD_COUNT = 500;
  // A solid spelling is taken for an omission if the spaced one is this many times commoner.
  private static final int JOINER_ODDS = 16;
  private static final int NON_JOINER_ODDS = 3;

  private final WordStatistics reliable;
  private final WordCounts typed;
  private final WordCounts gold = new WordCounts();
  private final Map<String, List<String>> listed;
  private final Map<String, List<String>> repairs = new HashMap<>();
  private final SpacingLabels labels;
  private final @Nullable SlipClassifier slips;

  public TypedCounts(WordTrainingData data) {
    reliable = data.lexicon().statistics();
    typed = reliable.toCounts();
    listed = data.runTogether();
    data.moreWords()
        .forEach((word, count) -> typed.add(word, Math.max(0, count - typed.count(word))));
    data.allGold().forEach(sentence -> gold.addSentence(WordTrainingData.morphemes(sentence), 1));
    labels = data.labels();
    slips = data.typed().isEmpty() ? null : SlipClassifier.train(this, data);
  }

  /** Returns how often a spelling was typed, right or wrong. */
  int asTyped(String word) {
    return typed.count(word);
  }

  int asTyped(String left, String right) {
    return typed.count(left, right);
  }

  /** Returns how often the segmented corpora have a word, and a pair. */
  int inGold(String word) {
    return gold.count(word);
  }

  int inGold(String left, String right) {
    return gold.count(left, right);
  }

  /** Returns the spellings seen so many times that stand for several words. */
  List<String> runTogether(int minCount) {
    return typed.words().keySet().stream()
        .filter(
            word ->
                typed.count(word) >= minCount
                    && Script.isAlphabetic(word, 0, word.length())
                    && repair(word).size() > 1)
        .toList();
  }

  public WordCounts cleaned() {
    WordCounts clean = new WordCounts();
    typed
        .words()
        .forEach(
            (word, count) -> {
              List<String> parts = repair(word);
              for (int i = 0; i < parts.size(); i++) {
                clean.add(parts.get(i), count);
                if (i > 0) {
                  clean.add(parts.get(i - 1), parts.get(i), count);
                }
              }
            });
    typed
        .pairs()
        .forEach(
            (pair, count) -> {
              List<String> left = repair(pair.left());
              clean.add(left.get(left.size() - 1), repair(pair.right()).get(0), count);
            });
    return clean;
  }

  /** Returns the words that a typed spelling stands for: mostly, itself. */
  List<String> repair(String word) {
    List<String> parts = repairs.get(word);
    if (parts == null) {
      int cut = Script.isAlphabetic(word, 0, word.length()) ? cut(word) : 0;
      parts =
          cut == 0
              ? Keys.pieces(word)
              : Stream.of(word.substring(0, cut), word.substring(cut))
                  .flatMap(part -> repair(part).stream())
                  .toList();
      repairs.put(word, parts);
    }
    return parts;
  }

  /** Returns where a spelling is most likely two words, or 0. */
  private int cut(String word) {
    Integer labelled = labels.spellings().get(word);
    if (labelled != null) {
      return labelled;
    }
    int best = 0;
    double bestEvidence = 1;
    for (int cut = 1; cut < word.length(); cut++) {
      String left = word.substring(0, cut);
      String right = word.substring(cut);
      // A spelling seen once or twice keeps too little company for the classifier to judge by.
      boolean slight = reliable.count(word) <= 2 && Morphemes.isFunctionWord(left);
      double byRule = slips == null || slight ? evidence(word, left, right) : 0;
      double evidence = slips == null ? byRule : Math.max(byRule, slips.odds(left, right));
      if (evidence >= bestEvidence) {
        best = cut;
        bestEvidence = evidence;
      }
    }
    return best;
  }

  /** Weighs the reading as two words against that as one, by rules of thumb; 1 is the balance. */
  double evidence(String word, String left, String right) {
    char last = left.charAt(left.length() - 1);
    double count =
        Math.max(1, reliable.count(word) + (typed.count(word) - reliable.count(word)) / 4.0);
    int apart = typed.count(left, right);
    if (Script.isFinalOnly(last)) {
      return 1e6;
    }
    // Izafat binds two full words, however many writers type them solid.
    if (!Script.joinsNext(last)
        && Structure.isIzafat(left, right)
        && gold.count(left, right) > 0
        && 10 * apart >= count
        && typed.count(right) > FULL_WORD_COUNT) {
      return 1;
    }
    if (gold.count(word) > gold.count(left, right) && apart < 20 * count) {
      return 0;
    }
    if (right.length() == 1
        || (left.length() == 1 && !left.equals(Morphemes.LINK) && !left.equals("آ"))) {
      return 0;
    }
    List<String> known = listed.get(word);
    boolean agreed = gold.count(left, right) > 2 * gold.count(word) + 1;
    if ((known != null && known.get(0).equals(left)) || (agreed && !Script.joinsNext(last))) {
      return Math.max(4 * apart >= count ? 1 : 0, apart / count);
    }
    if (Script.joinsNext(last)) {
      return apart / (JOINER_ODDS * count);
    }
    // A rare spelling that is a function word plus a far commoner word, though the pair is unseen.
    int rarer = Math.min(typed.count(left), typed.count(right));
    int commoner = Math.max(typed.count(left), typed.count(right));
    boolean glued =
        count <= RARE_COUNT
            && commoner >= FUNCTION_WORD_COUNT
            && rarer >= (Morphemes.isFunctionWord(left) ? 4 : 20) * count
            && word.length() >= 6;
    return Math.max(glued ? 1 : 0, apart / (NON_JOINER_ODDS * count));
  }
}
