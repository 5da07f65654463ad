package dev.lafz.segment.training;

import dev.lafz.normalize.Keys;
import dev.lafz.segment.lattice.Fusions;
import dev.lafz.segment.piece.Chunks;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Atoms;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A sentence as it was really typed, with its words marked. Each set holds offsets of the letters
 * that follow a gap.
 *
 * @param starts where words begin
 * @param joints where a morpheme begins inside a word, after a typed space
 * @param timesCounted how many times the lexicon has counted this text
 */
public record TypedSentence(String text, BitSet starts, BitSet joints, int timesCounted) {
  /** Whether a morpheme begins at an offset. */
  boolean isCut(int offset) {
    return starts.get(offset) || joints.get(offset);
  }

  List<Piece> chunks() {
    return Chunks.of(Atoms.scan(text, 0, text.length()));
  }

  /** Returns the words as keys, with joints marked, stray spaces closed and fusions undone. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    for (int begin = starts.nextSetBit(0), end; begin >= 0 && begin < text.length(); begin = end) {
      end = starts.nextSetBit(begin + 1) < 0 ? text.length() : starts.nextSetBit(begin + 1);
      StringBuilder word = new StringBuilder();
      for (int i = begin; i < end; i++) {
        word.append(joints.get(i) ? String.valueOf(Script.ZWNJ) : "")
            .append(text.charAt(i) == ' ' ? "" : text.substring(i, i + 1));
      }
      String key = Keys.key(word.toString());
      int last = words.size() - 1;
      if (last >= 0 && text.charAt(begin - 1) != ' ' && Fusions.isFusion(words.get(last), key)) {
        words.set(last, Fusions.unfuse(words.get(last)));
      }
      words.add(key);
    }
    return words;
  }
}
