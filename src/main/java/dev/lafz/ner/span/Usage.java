package dev.lafz.ner.span;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.lexicon.WordStatistics;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * The counts of words and of pairs of neighbours that a recognizer learns its vectors from: the
 * lexicon's, with the rare ones that it leaves out put back from the text at hand.
 */
final class Usage {
  /** A word gets a vector if the lexicon has seen it so often, or the text at hand twice. */
  private static final int LEAST_COUNT = 4;

  private static final int COUNT_BITS = 22;
  private static final int ID_BITS = 20;

  private final Vocabulary words;
  private final int[] counts;
  private final long total;
  // Each packs two ids and a count; sorted and distinct.
  private final long[] pairs;

  /** Counts {@code text}; the vocabulary also holds the words in {@code more}. */
  Usage(WordStatistics lexicon, List<List<String>> text, Collection<String> more) {
    Set<String> all = new HashSet<>(more);
    all.addAll(List.of(WordCounts.EDGE, WordCounts.NUMBER, WordCounts.FOREIGN));
    for (int id = 0; id < lexicon.words().size(); id++) {
      if (lexicon.count(id) >= LEAST_COUNT) {
        all.add(lexicon.words().word(id));
      }
    }
    Set<String> once = new HashSet<>();
    for (List<String> sentence : text) {
      sentence.stream()
          .map(WordCounts::placeholder)
          .filter(key -> !once.add(key))
          .forEach(all::add);
    }
    words = Vocabulary.of(all);
    counts = new int[words.size()];
    int[] theirs = new int[words.size()];
    int[] ours = new int[lexicon.words().size()];
    Arrays.setAll(theirs, id -> lexicon.words().id(words.word(id)));
    Arrays.setAll(ours, id -> words.id(lexicon.words().word(id)));
    LongStream.Builder found = LongStream.builder();
    lexicon
        .pairs()
        .forEach(
            (left, right, count) -> {
              if (ours[left] >= 0 && ours[right] >= 0) {
                found.add(pack(ours[left], ours[right], count));
              }
            });
    int edge = words.id(WordCounts.EDGE);
    for (List<String> sentence : text) {
      for (int i = 0, left = edge; i <= sentence.size(); i++) {
        int right = i == sentence.size() ? edge : words.id(WordCounts.placeholder(sentence.get(i)));
        if (right >= 0) {
          counts[right]++;
        }
        if (left >= 0 && right >= 0 && lexicon.pairs().get(theirs[left], theirs[right]) == 0) {
          found.add(pack(left, right, 1));
        }
        left = right;
      }
    }
    Arrays.setAll(counts, id -> Math.max(counts[id], lexicon.count(theirs[id])));
    total = Arrays.stream(counts).asLongStream().sum();
    pairs = merged(found.build().toArray());
  }

  static long pack(int left, int right, int count) {
    return ((long) left << ID_BITS | right) << COUNT_BITS | Math.min(count, 1 << (COUNT_BITS - 2));
  }

  /** Sorts packed pairs, and adds up the counts of equal ones. */
  static long[] merged(long[] packed) {
    Arrays.sort(packed);
    int size = 0;
    for (long pair : packed) {
      if (size > 0 && packed[size - 1] >>> COUNT_BITS == pair >>> COUNT_BITS) {
        packed[size - 1] = pack(left(pair), right(pair), count(pair) + count(packed[size - 1]));
      } else {
        packed[size++] = pair;
      }
    }
    return Arrays.copyOf(packed, size);
  }

  static int left(long pair) {
    return (int) (pair >>> (COUNT_BITS + ID_BITS));
  }

  static int right(long pair) {
    return (int) (pair >>> COUNT_BITS) & ((1 << ID_BITS) - 1);
  }

  static int count(long pair) {
    return (int) pair & ((1 << COUNT_BITS) - 1);
  }

  Vocabulary words() {
    return words;
  }

  int countOf(int id) {
    return counts[id];
  }

  long[] pairs() {
    return pairs;
  }

  /** Returns from 0 to 3 how much more often than by chance two words follow each other. */
  int collocation(long pair) {
    if (count(pair) < 4) {
      return 0;
    }
    double lift = (double) count(pair) * total / counts[left(pair)] / counts[right(pair)];
    return lift > 2000 ? 3 : lift > 200 ? 2 : lift > 30 ? 1 : 0;
  }
}
