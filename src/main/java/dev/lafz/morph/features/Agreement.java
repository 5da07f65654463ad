package dev.lafz.morph.features;

import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.morph.words.Analysis;
import dev.lafz.morph.words.Category;
import dev.lafz.morph.words.Tally;
import dev.lafz.text.Fingerprint;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What raw text says of each word's gender and number. The corpus tells which words give away those
 * of a noun beside them (کی, بڑا, ہوئے); the lexicon tells how often each word stands there.
 */
final class Agreement {
  // The fields of a word's record.
  static final int GENDER = 0;
  static final int NUMBER = 1;
  static final int CLUSTER = 2;
  static final int FIELDS = 3;

  /** The values that a field's evidence is for, and against. */
  private static final List<List<String>> VALUES =
      List.of(List.of("Gender=Fem", "Gender=Masc"), List.of("Number=Plur", "Number=Sing"));

  private static final int FEWEST_SIGHTINGS = 4;
  private static final double PURITY = 0.85;
  private static final int MOST_EVIDENCE = 5;
  private static final int CLUSTER_GRAIN = 2;

  private Agreement() {}

  static RecordTable learn(List<List<Analysis>> corpus, Lexicon lexicon) {
    WordStatistics statistics = lexicon.statistics();
    WordClasses classes = lexicon.classes();
    int[][] evidence = new int[VALUES.size()][];
    Arrays.setAll(evidence, field -> evidence(corpus, statistics, VALUES.get(field)));
    SortedMap<Long, int[]> records = new TreeMap<>();
    for (int id = 0; id < statistics.words().size(); id++) {
      String key = statistics.words().word(id);
      int[] record = {
        evidence[GENDER][id],
        evidence[NUMBER][id],
        classes.cluster(classes.words().id(key), CLUSTER_GRAIN)
      };
      if (Arrays.stream(record).anyMatch(value -> value != 0)) {
        records.put(Fingerprint.of(key), record);
      }
    }
    return RecordTable.of(records);
  }

  /** Returns each word's log-odds of the first value, in whole bits. */
  private static int[] evidence(
      List<List<Analysis>> corpus, WordStatistics statistics, List<String> values) {
    int[] before = markers(corpus, statistics, values, -1);
    int[] after = markers(corpus, statistics, values, 1);
    double[][] counts = new double[values.size() + 1][statistics.words().size()];
    statistics
        .pairs()
        .forEach(
            (left, right, count) -> {
              counts[before[left]][right] += count;
              counts[after[right]][left] += count;
            });
    int[] odds = new int[statistics.words().size()];
    for (int id = 0; id < odds.length; id++) {
      double bits = StrictMath.log((counts[1][id] + 1) / (counts[2][id] + 1)) / StrictMath.log(2);
      odds[id] = (int) Math.max(-MOST_EVIDENCE, Math.min(MOST_EVIDENCE, Math.round(bits)));
    }
    return odds;
  }

  /** Returns for each word the value, from 1, that a noun has when the word is at its side. */
  private static int[] markers(
      List<List<Analysis>> corpus, WordStatistics statistics, List<String> values, int side) {
    Tally<String, Integer> beside = new Tally<>();
    for (List<Analysis> sentence : corpus) {
      for (int i = Math.max(0, -side); i < sentence.size() - Math.max(0, side); i++) {
        Analysis noun = sentence.get(i);
        Analysis marker = sentence.get(i + side);
        for (int value = 0; noun.category() == Category.NOUN && value < values.size(); value++) {
          if (noun.value().contains(values.get(value)) && agrees(marker, side, values)) {
            beside.add(marker.key(), value + 1);
          }
        }
      }
    }
    int[] markers = new int[statistics.words().size()];
    for (String key : beside.keys()) {
      int id = statistics.words().id(key);
      int value = beside.commonest(key);
      int total = beside.total(key);
      if (id >= 0 && total >= FEWEST_SIGHTINGS && beside.count(key, value) >= PURITY * total) {
        markers[id] = value;
      }
    }
    return markers;
  }

  /** Modifiers before a noun agree with it, and verbs after it; other nouns never do. */
  private static boolean agrees(Analysis marker, int side, List<String> values) {
    return !marker.category().isNoun()
        && marker.category().isVerb() == (side > 0)
        && values.stream().anyMatch(marker.value()::contains);
  }
}
