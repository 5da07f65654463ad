package dev.lafz.ner.span;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.ner.Entity;
import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Everything that is known of each word, as numbered features. */
final class WordTraits {
  /**
   * A word's features, by their source. Those from tallies are given for each fold, and last for
   * the finished model.
   *
   * @param letters rows of {@link Spelling}, which are numbered apart
   * @param everyday whether the word is common and seldom in a name
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rows(
      int[] letters,
      int[] use,
      int[] lists,
      int[] own,
      int[][] labels,
      int[][] harvest,
      boolean everyday) {}

  // Feature templates, after those of Knowledge.
  private static final int WORD = 10;
  private static final int LABELLED = 11;
  private static final int HARVESTED = 12;

  /** A word labelled less often than this has no feature of its own. */
  private static final int OWN_ROW = 3;

  private static final int EVERYDAY = 150;
  private static final int[] NONE = {};

  private final Map<Integer, Integer> rowOfFeature = new HashMap<>();
  private final IntList collected = new IntList();
  private final Rows[] words;

  WordTraits(Knowledge knowledge, List<Lesson> lessons, List<Tally> labels, List<Tally> harvests) {
    words = new Rows[knowledge.words().size()];
    int[] uses = new int[words.length];
    int[] inNames = new int[words.length];
    uses[knowledge.words().id(WordCounts.EDGE)] = EVERYDAY;
    for (Lesson lesson : lessons) {
      Arrays.stream(lesson.ids()).forEach(id -> uses[id]++);
      for (Entity name : lesson.names()) {
        Arrays.stream(lesson.ids(), name.from(), name.to()).forEach(id -> inNames[id]++);
      }
    }
    Arrays.setAll(
        words,
        id ->
            new Rows(
                Spelling.rows(knowledge.words().word(id)),
                collect(out -> knowledge.describeUse(id, out)),
                collect(out -> knowledge.describeListing(id, out)),
                uses[id] < OWN_ROW ? NONE : collect(out -> out.add(WORD, id)),
                collect(labels, id, LABELLED),
                collect(harvests, id, HARVESTED),
                uses[id] >= EVERYDAY && inNames[id] * 10 < uses[id]));
  }

  Rows of(int id) {
    return words[id];
  }

  /** Returns how many features there are, apart from those of spelling. */
  int size() {
    return rowOfFeature.size();
  }

  private int[][] collect(List<Tally> tallies, int id, int template) {
    int[][] rows = new int[tallies.size()][];
    Arrays.setAll(rows, fold -> collect(out -> tallies.get(fold).describe(id, template, out)));
    return rows;
  }

  private int[] collect(Consumer<Features> extractor) {
    collected.clear();
    extractor.accept(
        feature -> collected.add(rowOfFeature.computeIfAbsent(feature, next -> size())));
    return collected.size() == 0 ? NONE : collected.toArray();
  }
}
