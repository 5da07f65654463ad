package dev.lafz.segment.piece;

import dev.lafz.lexicon.WordCounts;
import dev.lafz.normalize.Keys;
import dev.lafz.normalize.NormalizedText;
import dev.lafz.text.Atoms;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns atoms into the pieces that the writer typed, which a model then cuts and joins. */
public final class Chunks {
  private static final int WIDEST_GAP_IN_A_WORD = 3;

  private Chunks() {}

  public static List<Piece> of(Atoms atoms) {
    List<Piece> chunks = new ArrayList<>(atoms.size());
    String text = atoms.text();
    Edition edition = atoms.edition();
    boolean afterUrdu = false;
    for (int atom = 0; atom < atoms.size(); atom++) {
      int begin = atoms.begin(atom);
      int end = atoms.end(atom);
      Gap gap = afterUrdu && isNarrow(text, atoms.end(atom - 1), begin) ? Gap.SPACE : Gap.BREAK;
      afterUrdu = atoms.kind(atom) == Atoms.Kind.WORD;
      long print = atoms.print(atom);
      if (Keys.isKey(print, edition)) {
        chunks.add(new Piece(begin, end, afterUrdu ? gap : Gap.BREAK, print));
        continue;
      }
      String typed = text.substring(begin, end);
      if (afterUrdu && Keys.isPlain(text, begin, end) && Keys.key(typed, edition).equals(typed)) {
        chunks.add(new Piece(begin, end, gap, typed, true, null));
      } else if (!afterUrdu
          || !addNormalized(text, begin, Keys.letters(typed, edition), gap, chunks)) {
        chunks.add(
            new Piece(
                begin,
                end,
                Gap.BREAK,
                WordCounts.placeholder(Keys.key(typed, edition)),
                false,
                null));
        afterUrdu = false;
      }
    }
    return chunks;
  }

  /** Adds the runs of letters between ZWNJs; a word of only tatweel has none. */
  private static boolean addNormalized(
      String text, int begin, NormalizedText normalized, Gap before, List<Piece> chunks) {
    String letters = normalized.text();
    if (letters.isEmpty()) {
      return false;
    }
    int[] origins = new int[letters.length()];
    Arrays.setAll(origins, letter -> begin + normalized.originalOffset(letter));
    Piece whole =
        new Piece(
            begin,
            begin + normalized.originalOffset(letters.length()),
            before,
            letters,
            true,
            origins);
    Gap gap = before;
    int from = 0;
    for (int i = 1; i + 1 < letters.length(); i++) {
      char c = letters.charAt(i);
      if (c == Script.ZWNJ || c == ' ') {
        // The separator goes with neither side, but what was dropped beside it goes to the left.
        Piece left = whole.slice(text, from, i + 1, gap);
        chunks.add(
            new Piece(
                left.begin,
                left.end,
                gap,
                letters.substring(from, i),
                true,
                Arrays.copyOfRange(origins, from, i)));
        gap = c == ' ' ? Gap.SPACE : Gap.JOINT;
        from = i + 1;
      }
    }
    chunks.add(whole.slice(text, from, letters.length(), gap));
    return true;
  }

  /** Tokens never hold a tab or a line end, which would break the formats they are written in. */
  private static boolean isNarrow(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == 0x85 || c == 0x2028 || c == 0x2029) {
        return false;
      }
    }
    return to - from <= WIDEST_GAP_IN_A_WORD;
  }
}
