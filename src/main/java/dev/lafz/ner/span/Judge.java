package dev.lafz.ner.span;

import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.ner.names.PhraseTable;
import dev.lafz.text.Fingerprint;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One trained network with its word vectors. It remembers its work on recent words, in bounded
 * memory. Thread-safe.
 */
final class Judge implements Chart.Projector {
  // The first judge reads every sentence, so it remembers more than the others.
  private static final int FIRST_SLOTS = 1 << 14;
  private static final int LATER_SLOTS = 1 << 12;

  @SuppressWarnings("ArrayRecordComponent") // Never compared; a record for its final fields.
  private record Projection(long key, float[] row) {}

  private final Vocabulary words;
  private final WordVectors vectors;
  private final Network network;
  private final Word edge;
  // Threads may race for a slot, which is harmless: whatever is in it says what it is for.
  private final @Nullable Word[] recentWords;
  private final @Nullable Projection[] recentProjections;

  Judge(Vocabulary words, WordVectors vectors, Network network, boolean first) {
    recentWords = new Word[first ? FIRST_SLOTS : LATER_SLOTS];
    recentProjections = new Projection[recentWords.length];
    this.words = words;
    this.vectors = vectors;
    this.network = network;
    edge = network.word(0, vector(WordCounts.EDGE));
  }

  static Judge read(ModelInput in, Vocabulary words, int types, boolean first) {
    return new Judge(words, WordVectors.read(in, words.size()), Network.read(in, types), first);
  }

  void write(ModelOutput out) {
    vectors.write(out);
    network.write(out);
  }

  Chart chart(KeyList keys, PhraseTable phrases) {
    Word[] sentence = new Word[keys.size() + 2 * Role.REACH];
    Arrays.fill(sentence, edge);
    for (int i = 0; i < keys.size(); i++) {
      long print = keys.print(i);
      Word word = recentWords[slot(print)];
      if (word == null || word.print() != print) {
        word = word(keys, i);
        recentWords[slot(print)] = word;
      }
      sentence[Role.REACH + i] = word;
    }
    return new Chart(network, this, phrases, sentence);
  }

  private Word word(KeyList keys, int index) {
    long print = keys.print(index);
    int id = Fingerprint.isWord(print) ? words.id(print) : Vocabulary.UNKNOWN;
    if (id >= 0) {
      return network.word(print, vectors.ofKnown(id));
    }
    String key = Spelling.prose(keys.get(index));
    return key.isEmpty() ? edge.asBarrier(print) : network.word(print, vector(key));
  }

  private float[] vector(String key) {
    int id = words.id(key);
    return id < 0 ? vectors.ofNew(key) : vectors.ofKnown(id);
  }

  @Override
  public float[] project(Word word, Role role, RowSum sum) {
    long key = word.print() * 0xBF58476D1CE4E5B9L + role.ordinal();
    Projection known = recentProjections[slot(key)];
    if (known == null || known.key() != key) {
      known = new Projection(key, network.project(word.vector(), role, sum));
      recentProjections[slot(key)] = known;
    }
    return known.row();
  }

  private int slot(long key) {
    return (int) (key * 0x9E3779B97F4A7C15L >>> 40) & (recentWords.length - 1);
  }
}
