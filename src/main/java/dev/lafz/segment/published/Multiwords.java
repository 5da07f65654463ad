package dev.lafz.segment.published;

import dev.lafz.learn.Features;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.piece.Piece;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Known complex words, kept as hashes of their morphemes, for longest-match look-up. */
final class Multiwords {
  /** Which list a complex word came from. */
  enum Source {
    CORPUS,
    DICTIONARY
  }

  private static final int LONGEST = 5;

  private final int[] hashes;

  private Multiwords(int[] hashes) {
    this.hashes = hashes;
  }

  /** Takes the corpus's complex words for the dictionary too if there is none. */
  static Multiwords of(List<String> corpus, List<String> dictionary) {
    return new Multiwords(
        IntStream.concat(
                hashes(corpus, Source.CORPUS),
                hashes(dictionary.isEmpty() ? corpus : dictionary, Source.DICTIONARY))
            .sorted()
            .distinct()
            .toArray());
  }

  private static IntStream hashes(List<String> words, Source source) {
    return words.stream()
        .mapToInt(
            word ->
                Keys.pieces(word).stream()
                    .mapToInt(String::hashCode)
                    .reduce(source.ordinal(), Features::key));
  }

  static Multiwords read(ModelInput in) {
    return new Multiwords(in.readAscending());
  }

  void write(ModelOutput out) {
    out.writeAscending(hashes);
  }

  /** Returns the pieces that the longest known word at each position binds to the one before. */
  BitSet joints(List<Piece> pieces, Source source) {
    BitSet joints = new BitSet();
    for (int from = 0, to = 1; from < pieces.size(); from = to++) {
      int hash = Features.key(source.ordinal(), pieces.get(from).key().hashCode());
      for (int i = from + 1;
          i < Math.min(pieces.size(), from + LONGEST) && pieces.get(i).canJoin();
          i++) {
        hash = Features.key(hash, pieces.get(i).key().hashCode());
        to = Arrays.binarySearch(hashes, hash) >= 0 ? i + 1 : to;
      }
      joints.set(from + 1, to);
    }
    return joints;
  }
}
