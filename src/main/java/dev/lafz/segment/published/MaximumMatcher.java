package dev.lafz.segment.published;

import dev.lafz.segment.lattice.Lattice;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lists the best readings of one typed word (Durrani, 7.3.1). */
record MaximumMatcher(DurraniCosts costs) {
  private static final int READINGS = 10;

  /**
   * A way to read a typed word.
   *
   * @param tally without the cost of the first word, which depends on what comes before
   * @param pieces always gives the same objects
   */
  record Reading(int firstWord, int lastWord, Tally tally, Supplier<List<Piece>> pieces) {}

  /** A word that ends at a letter, and a reading of the letters after it. */
  private record Link(int word, int end, Tally tally, @Nullable Link next) {}

  /** Returns the reading of pieces that need no matching. */
  Reading resolved(List<Piece> pieces) {
    double cost = 0;
    for (int i = 1; i < pieces.size(); i++) {
      cost += costs.of(pieces.get(i - 1).id, pieces.get(i).id);
    }
    return new Reading(
        pieces.get(0).id,
        pieces.get(pieces.size() - 1).id,
        new Tally(pieces.size(), 0, cost),
        () -> pieces);
  }

  /** Returns the ten best readings; of equals, the one with the longer first word comes first. */
  List<Reading> match(String text, Piece typed) {
    LetterRun run = LetterRun.of(List.of(typed), 0, 1, Ranker.ERROR);
    Lattice lattice = new Lattice(run, costs.dictionary().trie, 1);
    List<List<Link>> from = new ArrayList<>(Collections.nCopies(run.length(), List.of()));
    for (int begin = run.length() - 1; begin >= 0; begin--) {
      List<Link> links = new ArrayList<>();
      for (int edge = lattice.firstFrom(begin + 1) - 1; edge >= lattice.firstFrom(begin); edge--) {
        int word = lattice.word(edge);
        int end = lattice.end(edge);
        if (end == run.length()) {
          links.add(new Link(word, end, Tally.of(word), null));
          continue;
        }
        for (Link next : from.get(end)) {
          Tally tally = Tally.of(word).plus(next.tally(), costs.of(word, next.word()));
          links.add(new Link(word, end, tally, next));
        }
      }
      from.set(begin, Tally.best(links, this::onItsOwn, READINGS));
    }
    return from.get(0).stream().map(first -> reading(text, typed, first)).toList();
  }

  private Tally onItsOwn(Link link) {
    return link.tally().plus(Tally.NOTHING, costs.of(Ranker.ERROR, link.word()));
  }

  private Reading reading(String text, Piece typed, Link first) {
    int[] labels = new int[typed.length()];
    boolean afterWord = false;
    Link last = first;
    for (Link next = first.next(); next != null; last = next, next = next.next()) {
      // A stray letter stays with the word before it, or else with the first.
      afterWord |= last.word() != Ranker.ERROR;
      labels[last.end()] =
          afterWord && next.word() != Ranker.ERROR ? LetterRun.BOUNDARY : LetterRun.INSIDE;
    }
    // Most readings are dropped before anyone asks for their pieces.
    List<Piece> pieces = new ArrayList<>();
    return new Reading(
        first.word(),
        last.word(),
        first.tally(),
        () -> {
          if (pieces.isEmpty()) {
            List<Piece> matched = new ArrayList<>();
            LetterRun.recut(text, List.of(typed), labels, matched);
            costs.dictionary().identify(matched);
            matched.forEach(piece -> costs.dictionary().addUnfused(text, piece, pieces));
          }
          return pieces;
        });
  }
}
