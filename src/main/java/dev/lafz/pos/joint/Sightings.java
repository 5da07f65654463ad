package dev.lafz.pos.joint;

import dev.lafz.pos.tags.HintedSentence;
import dev.lafz.pos.tags.WordHint;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** Which labels each word of the training data had, and so which it and new words may have. */
final class Sightings {
  /** A word seen so often with a label has that label for its class. */
  private static final int ATTESTED = 3;

  /** A word seen so often rarely turns up with a new label. */
  private static final int WELL_KNOWN = 15;

  /** A label that a word has less often than once in so many times may be a slip. */
  private static final int SIGHTINGS_PER_SLIP = 200;

  /** A label is open to new words if one in so many rare words has it. */
  private static final int RARE_WORDS_PER_OPEN_LABEL = 400;

  /** What is known of one word. */
  private static final class Counts {
    private final int[] certain;
    private final boolean[] possible;
    private int total;
    private int listed = -1;

    Counts(int labels) {
      certain = new int[labels];
      possible = new boolean[labels];
    }
  }

  private final LabelSet labels;
  private final Map<String, Counts> words = new HashMap<>();

  private final Counts none;
  private final int[] totals;
  private final int[][] open = new int[Kind.values().length][];

  Sightings(
      LabelSet labels,
      List<HintedSentence> gold,
      List<HintedSentence> hints,
      List<WordHint> listed) {
    this.labels = labels;
    none = new Counts(labels.labels().size());
    totals = new int[labels.labels().size()];
    count(gold, hints, listed);
  }

  /** Counts the labels that are beyond doubt first, since they narrow down the others. */
  private void count(List<HintedSentence> gold, List<HintedSentence> hints, List<WordHint> listed) {
    for (HintedSentence sentence : gold) {
      for (int i = 0; i < sentence.keys().size(); i++) {
        Counts counts = counts(sentence.keys().get(i));
        int[] right = matching(sentence, i);
        counts.total++;
        if (right.length == 1 && (!labels.isJoint() || !sentence.coarse().get(i).isEmpty())) {
          counts.certain[right[0]]++;
          totals[right[0]]++;
        }
      }
    }
    Arrays.setAll(open, kind -> findOpenLabels(Kind.values()[kind]));
    gold.forEach(this::notePossible);
    hints.forEach(this::notePossible);
    for (WordHint hint : listed) {
      int[] right = right(hint);
      Counts counts = counts(hint.key());
      counts.listed = hint.coarse().size() == 1 ? commonest(right) : -1;
      counts.possible[commonest(right)] = true;
    }
  }

  private Counts counts(String key) {
    return words.computeIfAbsent(key, first -> new Counts(totals.length));
  }

  private void notePossible(HintedSentence sentence) {
    for (int i = 0; i < sentence.keys().size(); i++) {
      Counts counts = counts(sentence.keys().get(i));
      int[] right = right(sentence, i);
      counts.possible[right[0]] |= right.length == 1;
    }
  }

  private int[] findOpenLabels(Kind kind) {
    int[] rare = new int[totals.length];
    for (Counts counts : words.values()) {
      for (int label = 0; counts.total < ATTESTED && label < rare.length; label++) {
        rare[label] += counts.certain[label];
      }
    }
    long total = Arrays.stream(rare).sum();
    int[] all = labels.ofKinds()[kind.ordinal()];
    // A small corpus cannot show that a class is closed.
    return kind != Kind.WORD || total < 4 * RARE_WORDS_PER_OPEN_LABEL
        ? all
        : where(all, label -> (long) rare[label] * RARE_WORDS_PER_OPEN_LABEL > total);
  }

  private int[] matching(HintedSentence sentence, int word) {
    return labels.matching(
        Kind.of(sentence.keys().get(word)), sentence.tags().get(word), sentence.coarse().get(word));
  }

  /**
   * Returns the labels that a word of a sentence may have. Where only its fine tag is given, those
   * are the ones it had with that tag elsewhere, or else the tag's commonest.
   */
  int[] right(HintedSentence sentence, int word) {
    int[] matching = matching(sentence, word);
    if (matching.length == 1 || sentence.tags().get(word).size() != 1) {
      return matching;
    }
    Counts counts = of(sentence.keys().get(word));
    int[] seen = where(matching, label -> counts.certain[label] > 0);
    return seen.length > 0 ? seen : new int[] {commonest(matching)};
  }

  int[] right(WordHint hint) {
    return labels.matching(Kind.of(hint.key()), Set.of(), hint.coarse());
  }

  private int commonest(int[] some) {
    return Arrays.stream(some).reduce((a, b) -> totals[b] > totals[a] ? b : a).orElseThrow();
  }

  /** Returns, for each kind of token, the labels that a new one may have. */
  int[][] openLabels() {
    return open;
  }

  Set<String> keys() {
    return words.keySet();
  }

  /** Returns the labels that a word was seen with, and those open to any. */
  int[] allowed(String key) {
    Kind kind = Kind.of(key);
    Counts counts = of(key);
    return where(
        labels.ofKinds()[kind.ordinal()], label -> counts.possible[label] || isOpen(kind, label));
  }

  private boolean isOpen(Kind kind, int label) {
    return Arrays.binarySearch(open[kind.ordinal()], label) >= 0;
  }

  /** Returns the label that a word mostly has, or -1 if too little is known. */
  int usual(String key) {
    Counts counts = of(key);
    int best = 0;
    for (int label = 0; label < totals.length; label++) {
      best = counts.certain[label] > counts.certain[best] ? label : best;
    }
    return counts.certain[best] >= ATTESTED ? best : counts.listed;
  }

  boolean isFunctionWord(String key) {
    return usual(key) >= 0 && !isOpen(Kind.WORD, usual(key));
  }

  boolean inGold(String key) {
    return of(key).total > 0;
  }

  boolean isWellKnown(String key) {
    return of(key).total >= WELL_KNOWN;
  }

  /** Whether a word had a label more than by a slip. */
  boolean isUsed(String key, int label) {
    return (long) of(key).certain[label] * SIGHTINGS_PER_SLIP > of(key).total;
  }

  private Counts of(String key) {
    return words.getOrDefault(key, none);
  }

  private static int[] where(int[] labels, IntPredicate test) {
    return Arrays.stream(labels).filter(test).toArray();
  }
}
