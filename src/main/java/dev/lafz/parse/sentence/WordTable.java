package dev.lafz.parse.sentence;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Fingerprint;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the parser knows of words. A word's <em>profile</em> holds its clusters and its usual tag.
 * Its <em>reading</em> under a tag holds the lemma and inflection that the treebank mostly gives
 * it, so the parser needs no lemmatizer before it. Both are bit fields, and 0 where unknown.
 */
public final class WordTable {
  private static final int COARSE_GRAIN = 1;
  private static final int FINE_GRAIN = 3;

  /** A word seen once is left unknown, so that training meets unknown words too. */
  private static final int LEAST_COUNT = 2;

  private static final Set<String> AGREEMENT = Set.of("Gender", "Number");
  private static final Set<String> VERB_FORM = Set.of("VerbForm", "Aspect", "Mood", "Tense");
  private static final Set<String> CASE = Set.of("Case", "Poss");

  // Open addressing. A slot packs 32 bits of a key and its value; 0 is empty.
  private final long[] slots;

  private WordTable(long[] slots) {
    ModelInput.check(
        Integer.bitCount(slots.length) == 1 && slots[slots.length - 1] == 0,
        "the table of words is malformed");
    this.slots = slots;
  }

  public static WordTable learn(List<Tree> trees, WordClasses classes) {
    Map<Long, Integer> entries = new TreeMap<>();
    for (int id = 0; id < classes.words().size(); id++) {
      int clusters = classes.cluster(id, FINE_GRAIN) << 16 | classes.cluster(id, COARSE_GRAIN) << 8;
      if (clusters != 0) {
        entries.put(profileKey(Fingerprint.of(classes.words().word(id))), clusters);
      }
    }
    Map<Long, Map<Integer, Integer>> counts = new HashMap<>();
    for (Tree tree : trees) {
      for (Tree.Word word : tree.words()) {
        Tag tag = Tag.named(word.tag());
        if (tag != null) {
          long print = Fingerprint.of(Keys.key(word.form()));
          count(counts, profileKey(print), tag.ordinal());
          count(counts, readingKey(print, tag), readingOf(word, tag));
        }
      }
    }
    counts.forEach(
        (key, values) -> {
          if (values.values().stream().mapToInt(count -> count).sum() >= LEAST_COUNT) {
            int commonest =
                Collections.max(values.entrySet(), Map.Entry.comparingByValue()).getKey();
            entries.merge(key, commonest, (clusters, tag) -> clusters | tag);
          }
        });
    return of(entries);
  }

  private static void count(Map<Long, Map<Integer, Integer>> counts, long key, int value) {
    counts.computeIfAbsent(key, absent -> new TreeMap<>()).merge(value, 1, Integer::sum);
  }

  private static int readingOf(Tree.Word word, Tag tag) {
    String lemma = Keys.key(word.lemma().equals("_") ? word.form() : word.lemma());
    boolean verbal = tag == Tag.VERB || tag == Tag.AUX;
    return Features.key(0, lemma.hashCode()) << 16
        | byteOf(word.features(), verbal ? VERB_FORM : CASE) << 8
        | byteOf(word.features(), AGREEMENT);
  }

  private static int byteOf(String features, Set<String> names) {
    String chosen =
        Arrays.stream(features.split("\\|", -1))
            .filter(feature -> names.contains(feature.split("=", -1)[0]))
            .collect(Collectors.joining());
    return Features.key(1, chosen.hashCode()) & 0xFF;
  }

  private static WordTable of(Map<Long, Integer> entries) {
    long[] slots = new long[Integer.highestOneBit(entries.size() * 3 / 2 + 2) * 2];
    entries.forEach(
        (key, value) -> {
          int at = (int) (key >>> Integer.SIZE) & slots.length - 1;
          while (slots[at] != 0) {
            at++;
          }
          // The last slot stays empty and ends every search, at the price of a word or two.
          if (at < slots.length - 1) {
            slots[at] = key << Integer.SIZE | Integer.toUnsignedLong(value);
          }
        });
    return new WordTable(slots);
  }

  public static WordTable read(ModelInput in) {
    return new WordTable(in.readLongBlock());
  }

  public void write(ModelOutput out) {
    out.writeBlock(slots);
  }

  int profile(long print) {
    return get(profileKey(print));
  }

  int reading(long print, Tag tag) {
    return get(readingKey(print, tag));
  }

  /** Returns a profile's usual tag, which for an unknown word is the noun. */
  static Tag usualTag(int profile) {
    return Tag.ALL.get((profile & 0xFF) % Tag.ALL.size());
  }

  static int coarseCluster(int profile) {
    return profile >>> 8 & 0xFF;
  }

  static int fineCluster(int profile) {
    return profile >>> 16;
  }

  static int lemma(int reading) {
    return reading >>> 16;
  }

  static int form(int reading) {
    return reading >>> 8 & 0xFF;
  }

  static int agreement(int reading) {
    return reading & 0xFF;
  }

  private int get(long key) {
    for (int at = (int) (key >>> Integer.SIZE) & slots.length - 1; ; at++) {
      long slot = slots[at];
      if ((int) (slot >>> Integer.SIZE) == (int) key || slot == 0) {
        return (int) slot;
      }
    }
  }

  private static long profileKey(long print) {
    return mix(print);
  }

  private static long readingKey(long print, Tag tag) {
    return mix(mix(print) + tag.bit());
  }

  static long mix(long value) {
    long mixed = value * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 32) * 0xBF58476D1CE4E5B9L;
    return mixed ^ mixed >>> 29;
  }
}
