package dev.lafz.segment.cascade;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.text.Script;
import java.util.List;

/**
 * What unlabelled text says of each word as a part of longer ones. Writers type a true affix now
 * solid and now apart, with many different roots; a free word they seldom type solid.
 */
public final class Affinities {
  private static final int BITS = 4;

  /** For each word, six buckets: see the accessors. */
  private final int[] table;

  private Affinities(int[] table) {
    this.table = table;
  }

  /** Counts over a dictionary's pairs, and over lists of complex words. */
  public static Affinities of(Dictionary dictionary, List<String> multiwords) {
    Vocabulary words = dictionary.words;
    // For each word and side: its partners, those also typed solid with it, listed ones,
    // and how often it stands beside a function word.
    int[][][] counts = new int[words.size()][2][4];
    boolean[] bounds = new boolean[words.size()];
    for (int id = 0; id < bounds.length; id++) {
      bounds[id] =
          Morphemes.isFunctionWord(words.word(id))
              || !Script.isAlphabetic(words.word(id), 0, words.length(id));
    }
    dictionary
        .statistics
        .pairs()
        .forEach(
            (left, right, count) -> {
              int solid =
                  words.length(left) + words.length(right) > 4
                          && words.id(words.word(left) + words.word(right)) >= 0
                      ? 1
                      : 0;
              counts[left][0][3] += bounds[right] ? count : 0;
              counts[right][1][3] += bounds[left] ? count : 0;
              counts[left][0][0]++;
              counts[left][0][1] += solid;
              counts[right][1][0]++;
              counts[right][1][1] += solid;
            });
    for (String multiword : multiwords) {
      List<String> parts = Keys.pieces(multiword);
      for (int side = 0; side < 2 && parts.size() > 1; side++) {
        int id = words.id(parts.get(side * (parts.size() - 1)));
        if (id >= 0) {
          counts[id][side][2]++;
        }
      }
    }
    int[] table = new int[words.size()];
    for (int id = 0; id < table.length; id++) {
      int free =
          share(counts[id][0][3], dictionary.count(id)) << BITS
              | share(counts[id][1][3], dictionary.count(id));
      table[id] = free << 4 * BITS | buckets(counts[id][0]) << 2 * BITS | buckets(counts[id][1]);
    }
    return new Affinities(table);
  }

  private static int buckets(int[] counts) {
    return share(counts[1], counts[0]) << BITS | share(counts[2], counts[0]);
  }

  /** Buckets a share by halvings, and by whether it rests on more than a partner or two. */
  private static int share(int some, int all) {
    return some == 0
        ? (all > 20 ? 1 : 0)
        : 2 * Math.min(7, WordClasses.magnitude(Math.max(1, all / some))) + (some > 2 ? 1 : 0);
  }

  static Affinities read(ModelInput in, int words) {
    int[] table = in.readIntBlock();
    ModelInput.check(table.length == words, "a table has the wrong size");
    return new Affinities(table);
  }

  void write(ModelOutput out) {
    out.writeBlock(table);
  }

  /** Returns how often a word is typed solid with its partners, as their first or second part. */
  int solidity(int id, boolean first) {
    return bucket(id, first ? 3 : 1);
  }

  /** Returns how often it is listed with them. */
  int listing(int id, boolean first) {
    return bucket(id, first ? 2 : 0);
  }

  /** Returns how often it has no root beside it at all, and so is a word of its own. */
  int freedom(int id, boolean first) {
    return bucket(id, first ? 5 : 4) / 2;
  }

  private int bucket(int id, int place) {
    return id < 0 ? 0 : table[id] >> place * BITS & (1 << BITS) - 1;
  }
}
