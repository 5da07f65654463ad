package dev.lafz.segment.training;

import dev.lafz.segment.Level;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Chunks;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Atoms;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Labels on single pairs and spellings, out of context. They are lessons like any other, and the
 * finished model also obeys them.
 *
 * @param pairs for words typed apart, the lowest level at which they are one token; the compound
 *     level stands for any that is not lower
 * @param spellings for letters typed solid, where a second word begins; 0 if none does
 */
public record SpacingLabels(SortedMap<String, Level> pairs, SortedMap<String, Integer> spellings) {
  public static final SpacingLabels NONE = of(List.of());

  /** Reads lines of {@code a b}, {@code a+b}, {@code a~b}, {@code a|b} and {@code ab}. */
  public static SpacingLabels of(List<String> lines) {
    SpacingLabels labels = new SpacingLabels(new TreeMap<>(), new TreeMap<>());
    for (String line : lines) {
      String pair = line.replace('+', ' ').replace('~', ' ');
      if (pair.contains(" ")) {
        labels.pairs.put(
            pair,
            line.contains("~") ? Level.MORPHEME : line.contains("+") ? Level.WORD : Level.COMPOUND);
      } else {
        labels.spellings.put(line.replace("|", ""), Math.max(0, line.indexOf('|')));
      }
    }
    return labels;
  }

  /** Returns each pair as two pieces with their ids, the second joined from its level. */
  List<List<Piece>> pieces(Dictionary dictionary) {
    List<List<Piece>> all = new ArrayList<>();
    pairs.forEach(
        (pair, level) -> {
          List<Piece> pieces = Chunks.of(Atoms.scan(pair, 0, pair.length()));
          if (pieces.size() == 2) {
            dictionary.identify(pieces);
            pieces.get(1).joinedFrom = level;
            all.add(pieces);
          }
        });
    return all;
  }
}
