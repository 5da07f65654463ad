package dev.lafz.segment.published;

import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.WordMethod;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Durrani (2007), 7.4.1. Spelling variants and reduplications are resolved first. Maximum matching
 * lists readings of the other typed words, which are merged into the fifty best of the sentence.
 * One is chosen by unigrams, by bigrams, or by its number of words once the handlers have joined
 * them.
 */
record DurraniSegmenter(LatticeResources resources, DurraniCosts costs) {
  private static final int ROWS = 50;

  /** A reading of a sentence up to some typed word. */
  private record Row(@Nullable Row before, MaximumMatcher.Reading last, Tally tally) {
    List<Piece> pieces() {
      Deque<MaximumMatcher.Reading> readings = new ArrayDeque<>();
      for (Row row = this; row != null; row = row.before) {
        readings.push(row.last);
      }
      List<Piece> pieces = new ArrayList<>();
      readings.forEach(reading -> pieces.addAll(reading.pieces().get()));
      return pieces;
    }
  }

  List<Piece> segment(String text, List<Piece> chunks) {
    MaximumMatcher matcher = new MaximumMatcher(costs);
    int edge = resources.dictionary().edge;
    Row start =
        new Row(
            null, new MaximumMatcher.Reading(edge, edge, Tally.NOTHING, List::of), Tally.NOTHING);
    List<Row> rows = List.of(start);
    for (int i = 0; i < chunks.size(); i++) {
      List<Piece> resolved = resolve(text, chunks, i);
      rows =
          merge(
              rows,
              resolved.isEmpty()
                  ? matcher.match(text, chunks.get(i))
                  : List.of(matcher.resolved(resolved)));
    }
    DurraniHandlers handlers = new DurraniHandlers(resources);
    List<Piece> pieces = choose(rows, handlers).pieces();
    handlers.joints(pieces).stream().mapToObj(pieces::get).forEach(Piece::join);
    return pieces;
  }

  /** Returns the words of a chunk that is not for matching, or none. */
  private List<Piece> resolve(String text, List<Piece> chunks, int index) {
    Piece typed = chunks.get(index);
    if (!typed.urdu) {
      return List.of(typed);
    }
    List<Piece> variant = resources.variants().split(text, typed, resources.dictionary());
    if (variant.size() > 1) {
      return variant;
    }
    // An echo is seldom in the dictionary, and matching would break it up.
    if (repeats(chunks, index)) {
      typed.join();
      return List.of(typed);
    }
    if (repeats(chunks, index + 1)) {
      return List.of(typed);
    }
    List<Piece> halves = new ArrayList<>();
    if (DurraniHandlers.isReduplicated(typed.key())) {
      int[] labels = new int[typed.length()];
      labels[typed.length() / 2] = LetterRun.JOINT;
      LetterRun.recut(text, List.of(typed), labels, halves);
      resources.dictionary().identify(halves);
    }
    return halves;
  }

  private static boolean repeats(List<Piece> chunks, int index) {
    return index > 0
        && index < chunks.size()
        && chunks.get(index).canJoin()
        && DurraniHandlers.isReduplicated(chunks.get(index - 1).key(), chunks.get(index).key());
  }

  private List<Row> merge(List<Row> rows, List<MaximumMatcher.Reading> readings) {
    // Both lists are sorted, so a full table's rows with the first reading already fill the next.
    int mostWords =
        rows.size() < ROWS
            ? Integer.MAX_VALUE
            : rows.get(ROWS - 1).tally().words() + readings.get(0).tally().words();
    List<Row> merged = new ArrayList<>();
    for (MaximumMatcher.Reading reading : readings) {
      for (Row row : rows) {
        if (row.tally().words() + reading.tally().words() > mostWords) {
          break;
        }
        double cost = costs.of(row.last().lastWord(), reading.firstWord());
        merged.add(new Row(row, reading, row.tally().plus(reading.tally(), cost)));
      }
    }
    return Tally.best(merged, Row::tally, ROWS);
  }

  private Row choose(List<Row> rows, DurraniHandlers handlers) {
    if (costs.method() != WordMethod.DURRANI_MAXMATCH) {
      return Collections.min(rows, Comparator.comparingDouble(row -> row.tally().cost()));
    }
    List<Tally> handled = new ArrayList<>();
    for (Row row : rows) {
      int joints = handlers.joints(row.pieces()).cardinality();
      handled.add(new Tally(row.tally().words() - joints, row.tally().errors(), 0));
    }
    return rows.get(handled.indexOf(Collections.min(handled)));
  }
}
