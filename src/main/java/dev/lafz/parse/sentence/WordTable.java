package dev.lafz.parse.sentence;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordStatistics;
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
 * it, so the parser needs no lemmatizer before it. Both are made of {@link Field}s, and 0 where
 * unknown.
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

  final Bonds bonds;

  private WordTable(long[] slots, Bonds bonds) {
    ModelInput.check(
        Integer.bitCount(slots.length) == 1 && slots[slots.length - 1] == 0,
        "the table of words is malformed");
    this.slots = slots;
    this.bonds = bonds;
  }

  public static WordTable learn(List<Tree> trees, Lexicon lexicon) {
    WordClasses classes = lexicon.classes();
    Map<Long, Integer> entries = new TreeMap<>();
    for (int id = 0; id < classes.words().size(); id++) {
      int clusters =
          Field.FINE_CLUSTER.holding(classes.cluster(id, FINE_GRAIN))
              | Field.COARSE_CLUSTER.holding(classes.cluster(id, COARSE_GRAIN));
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
          count(counts, profileKey(print), Field.USUAL_TAG.holding(tag.ordinal()));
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
    Bonds bonds = addUsage(lexicon.statistics(), entries);
    return new WordTable(slots(entries), bonds);
  }

  /** Adds habits and genders to the profiles, and returns the bonds. */
  private static Bonds addUsage(WordStatistics statistics, Map<Long, Integer> entries) {
    long[] prints = new long[statistics.words().size()];
    Arrays.setAll(prints, id -> Fingerprint.of(statistics.words().word(id)));
    Tag[] tags = new Tag[prints.length];
    Arrays.setAll(tags, id -> usualTag(entries.getOrDefault(profileKey(prints[id]), 0)));
    Usage usage = new Usage(statistics, tags);
    for (int id = 0; id < prints.length; id++) {
      int bits = Field.HABIT.holding(usage.habit(id)) | Field.GENDER.holding(usage.gender(id));
      entries.computeIfPresent(profileKey(prints[id]), (key, profile) -> profile | bits);
    }
    return Bonds.learn(statistics, Arrays.stream(prints).mapToInt(WordTable::hash).toArray(), tags);
  }

  private static void count(Map<Long, Map<Integer, Integer>> counts, long key, int value) {
    counts.computeIfAbsent(key, absent -> new TreeMap<>()).merge(value, 1, Integer::sum);
  }

  private static int readingOf(Tree.Word word, Tag tag) {
    String lemma = Keys.key(word.lemma().equals("_") ? word.form() : word.lemma());
    boolean verbal = tag == Tag.VERB || tag == Tag.AUX;
    return Field.LEMMA.holding(Features.key(0, lemma.hashCode()))
        | Field.FORM.holding(hashOf(word.features(), verbal ? VERB_FORM : CASE))
        | Field.AGREEMENT.holding(hashOf(word.features(), AGREEMENT));
  }

  private static int hashOf(String features, Set<String> names) {
    String chosen =
        Arrays.stream(features.split("\\|", -1))
            .filter(feature -> names.contains(feature.split("=", -1)[0]))
            .collect(Collectors.joining());
    return Features.key(1, chosen.hashCode());
  }

  private static long[] slots(Map<Long, Integer> entries) {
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
    return slots;
  }

  public static WordTable read(ModelInput in) {
    return new WordTable(in.readLongBlock(), Bonds.read(in));
  }

  public void write(ModelOutput out) {
    out.writeBlock(slots);
    bonds.write(out);
  }

  int profile(long print) {
    return get(profileKey(print));
  }

  int reading(long print, Tag tag) {
    return get(readingKey(print, tag));
  }

  /** Returns a profile's usual tag, which for an unknown word is the noun. */
  static Tag usualTag(int profile) {
    return Tag.ALL.get(Field.USUAL_TAG.of(profile) % Tag.ALL.size());
  }

  static int hash(long print) {
    return (int) mix(print);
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
