package dev.lafz.segment.cascade;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import java.util.BitSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spellings that the model cuts the same way wherever they stand, such as ہوگیا and کیلئے. Most
 * omitted spaces are in these few thousand, and so need no lattice.
 *
 * @param cuts for each spelling, a bit for each letter that begins a word
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record KnownCuts(Vocabulary spellings, int[] cuts) {
  static final KnownCuts NONE = of(Map.of());

  static KnownCuts of(Map<String, BitSet> cutsOfSpelling) {
    Vocabulary spellings = Vocabulary.of(cutsOfSpelling.keySet());
    int[] cuts = new int[spellings.size()];
    cutsOfSpelling.forEach(
        (spelling, gaps) ->
            cuts[spellings.id(spelling)] = gaps.stream().map(gap -> 1 << gap).sum());
    return new KnownCuts(spellings, cuts);
  }

  static KnownCuts read(ModelInput in) {
    Vocabulary spellings = Vocabulary.read(in);
    return new KnownCuts(spellings, in.readInts(spellings.size(), Integer.MAX_VALUE));
  }

  void write(ModelOutput out) {
    spellings.write(out);
    out.writeInts(cuts);
  }

  /** Returns the labels of a chunk's gaps, or null if it is not among these spellings. */
  int @Nullable [] labels(Piece chunk) {
    int id = spellings.id(chunk.print);
    if (id < 0) {
      return null;
    }
    int[] labels = new int[chunk.length()];
    for (int gap = 1; gap < labels.length; gap++) {
      labels[gap] = (cuts[id] >> gap & 1) == 0 ? LetterRun.INSIDE : LetterRun.BOUNDARY;
    }
    return labels;
  }
}
