package dev.lafz.lexicon;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What unlabelled text says of each word: its cluster at several grains, how common it is, and
 * optionally a profile. Every model carries its own copy, so it stays valid whatever a later
 * release ships.
 */
public final class WordClasses {
  private static final int[] CLASS_COUNTS = {40, 100, 250, 600};
  private static final int FREQUENCY = CLASS_COUNTS.length;
  private static final int PROFILE = FREQUENCY + 1;
  // Six bits take one byte in a model file.
  private static final int BITS_PER_COLUMN = 6;
  private static final int NAME_LISTS = 4;
  private static final int PROFILE_COLUMNS =
      (2 * CLASS_COUNTS[0] + NAME_LISTS + BITS_PER_COLUMN - 1) / BITS_PER_COLUMN;

  private final Vocabulary words;
  private final int columns;
  private final short[] table;

  private WordClasses(Vocabulary words, int columns, IntBinaryOperator cell) {
    this.words = words;
    this.columns = columns;
    this.table = new short[words.size() * columns];
    for (int id = 0, at = 0; id < words.size(); id++) {
      for (int column = 0; column < columns; column++) {
        table[at++] = (short) cell.applyAsInt(id, column);
      }
    }
  }

  /**
   * Clusters the words of {@code statistics}, and notes which of up to four lists of names hold
   * each.
   */
  public static WordClasses learn(WordStatistics statistics, List<Set<String>> names) {
    List<int[]> grains =
        Arrays.stream(CLASS_COUNTS)
            .parallel()
            .mapToObj(count -> ExchangeClustering.cluster(statistics, count))
            .toList();
    Vocabulary all = statistics.words();
    BitSet[] neighbours = Neighbourhoods.favoured(statistics, grains.get(0), CLASS_COUNTS[0]);
    Vocabulary words =
        Vocabulary.of(
            Stream.concat(
                    IntStream.range(0, all.size())
                        .filter(id -> grains.get(0)[id] >= 0)
                        .mapToObj(all::word),
                    names.stream().flatMap(Set::stream))
                .toList());
    return new WordClasses(
        words,
        PROFILE + PROFILE_COLUMNS,
        (row, column) -> {
          String word = words.word(row);
          int id = all.id(word);
          if (column < PROFILE) {
            return id < 0
                ? 0
                : column == FREQUENCY
                    ? magnitude(statistics.count(id))
                    : grains.get(column)[id] + 1;
          }
          IntPredicate isSet =
              bit ->
                  bit < NAME_LISTS
                      ? bit < names.size() && names.get(bit).contains(word)
                      : id >= 0 && neighbours[id].get(bit - NAME_LISTS);
          return IntStream.range(0, BITS_PER_COLUMN)
              .filter(bit -> isSet.test((column - PROFILE) * BITS_PER_COLUMN + bit))
              .map(bit -> 1 << bit)
              .sum();
        });
  }

  /** Returns classes that know no word. */
  public static WordClasses none() {
    return new WordClasses(Vocabulary.of(List.of()), PROFILE, (id, column) -> 0);
  }

  /** Returns the number of binary digits in a count: a coarse logarithm. */
  public static int magnitude(long count) {
    return Long.SIZE - Long.numberOfLeadingZeros(count);
  }

  /**
   * Returns the clusters and frequencies over another vocabulary, so that one id serves a whole
   * model.
   */
  public WordClasses over(Vocabulary other) {
    return over(other, PROFILE);
  }

  private WordClasses over(Vocabulary other, int keptColumns) {
    int[] own = IntStream.range(0, other.size()).map(id -> words.id(other.word(id))).toArray();
    return new WordClasses(other, keptColumns, (id, column) -> cell(own[id], column));
  }

  /** Returns the same classes over a vocabulary that also holds {@code more}. */
  public WordClasses with(Collection<String> more) {
    return over(
        Vocabulary.of(
            Stream.concat(more.stream(), IntStream.range(0, words.size()).mapToObj(words::word))
                .toList()),
        columns);
  }

  /** Reads the classes of a vocabulary that is stored apart. */
  public static WordClasses read(ModelInput in, Vocabulary words) {
    int columns = in.readInt();
    ModelInput.check(
        columns >= PROFILE && (long) columns * words.size() == in.readCount(),
        "a table has the wrong size");
    return new WordClasses(words, columns, (id, column) -> in.readInt());
  }

  /** Writes the classes but not the vocabulary. */
  public void write(ModelOutput out) {
    out.writeInt(columns);
    out.writeInts(IntStream.range(0, table.length).map(i -> table[i]).toArray());
  }

  public Vocabulary words() {
    return words;
  }

  /** Returns a word's cluster at a grain from 0 (coarse) to 3, counted from 1; 0 if it has none. */
  public int cluster(int id, int grain) {
    return cell(id, grain);
  }

  /** Returns the {@link #magnitude} of a word's count. */
  public int frequency(int id) {
    return cell(id, FREQUENCY);
  }

  /**
   * Visits the traits in a word's profile: the lists of names that hold it, and the classes that it
   * favours on either side. Unlike a cluster, a profile can show that a word has two uses.
   */
  public void forEachTrait(int id, IntConsumer visitor) {
    for (int column = PROFILE; id >= 0 && column < columns; column++) {
      for (int bits = cell(id, column); bits != 0; bits &= bits - 1) {
        visitor.accept((column - PROFILE) * BITS_PER_COLUMN + Integer.numberOfTrailingZeros(bits));
      }
    }
  }

  /** Returns the classes that a word favours before it, or after it. */
  public BitSet company(int id, boolean before) {
    BitSet traits = new BitSet();
    forEachTrait(id, traits::set);
    int from = NAME_LISTS + (before ? CLASS_COUNTS[0] : 0);
    return traits.get(from, from + CLASS_COUNTS[0]);
  }

  private int cell(int id, int column) {
    return id < 0 ? 0 : table[id * columns + column];
  }
}
