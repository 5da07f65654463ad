package dev.lafz.segment.piece;

import dev.lafz.lexicon.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The letters of neighbouring Urdu chunks laid end to end, so that each gap can be labelled. */
public final class LetterRun {
  /** The labels of the gap before a letter. */
  public static final int INSIDE = 0;

  public static final int BOUNDARY = 1;
  public static final int JOINT = 2;

  // Labellers see long runs through a sliding window, which bounds their memory.
  private static final int WINDOW = 1024;
  private static final int OVERLAP = 48;

  /** Labels the gap before each letter of a run. */
  public interface Labeller {
    int[] label(LetterRun run);
  }

  public final String letters;

  /** The ids of the words on either side, where they are known. */
  public final int leftWord;

  public final int rightWord;
  private final Gap[] gaps;

  LetterRun(String letters, Gap[] gaps, int leftWord, int rightWord) {
    this.letters = letters;
    this.gaps = gaps;
    this.leftWord = leftWord;
    this.rightWord = rightWord;
  }

  /** Lays out the chunks {@code [from, to)} of a sentence. */
  public static LetterRun of(List<Piece> chunks, int from, int to, int edgeWord) {
    String letters =
        to == from + 1
            ? chunks.get(from).key()
            : chunks.subList(from, to).stream()
                .map(chunk -> chunk.key())
                .collect(Collectors.joining());
    Gap[] gaps = new Gap[letters.length()];
    Arrays.fill(gaps, Gap.NOTHING);
    for (int i = from, at = 0; i < to; at += chunks.get(i++).length()) {
      gaps[at] = chunks.get(i).before;
    }
    return new LetterRun(
        letters,
        gaps,
        from == 0 ? edgeWord : chunks.get(from - 1).id,
        to == chunks.size() ? edgeWord : chunks.get(to).id);
  }

  /** Relabels every run of Urdu chunks in a sentence; a run ends at a gap that is {@code fixed}. */
  public static List<Piece> recutAll(
      String text, List<Piece> chunks, int edgeWord, Predicate<Gap> fixed, Labeller labeller) {
    List<Piece> pieces = new ArrayList<>();
    for (int from = 0, to = 1; from < chunks.size(); from = to++) {
      while (to < chunks.size() && chunks.get(to).canJoin() && !fixed.test(chunks.get(to).before)) {
        to++;
      }
      if (chunks.get(from).urdu) {
        recut(
            text, chunks.subList(from, to), of(chunks, from, to, edgeWord).label(labeller), pieces);
      } else {
        pieces.add(chunks.get(from));
      }
    }
    return pieces;
  }

  /** Cuts and merges chunks as the labels of their letters say. */
  public static void recut(String text, List<Piece> chunks, int[] labels, List<Piece> out) {
    List<Piece> pending = new ArrayList<>();
    int pendingLabel = BOUNDARY;
    int offset = 0;
    for (Piece chunk : chunks) {
      int length = chunk.length();
      for (int from = 0, to = 1; from < length; from = to++) {
        while (to < length && (labels[offset + to] == INSIDE || !chunk.canCutBefore(to))) {
          to++;
        }
        if (labels[offset + from] != INSIDE && !pending.isEmpty()) {
          flush(pending, pendingLabel, out);
          pendingLabel = labels[offset + from];
        }
        pending.add(
            to - from == length
                ? chunk
                : chunk.slice(text, from, to, from == 0 ? chunk.before : Gap.NOTHING));
      }
      offset += length;
    }
    flush(pending, pendingLabel, out);
  }

  private static void flush(List<Piece> pending, int label, List<Piece> out) {
    Piece piece = Piece.merge(pending);
    if (label == JOINT) {
      piece.join();
    }
    out.add(piece);
    pending.clear();
  }

  public int length() {
    return letters.length();
  }

  public Gap gapBefore(int letter) {
    return gaps[letter];
  }

  /** Returns a letter, or a space beyond either end. */
  public char letter(int index) {
    return index < 0 || index >= length() ? ' ' : letters.charAt(index);
  }

  public int[] label(Labeller labeller) {
    if (length() <= WINDOW) {
      return labeller.label(this);
    }
    int[] labels = new int[length()];
    for (int start = 0; start < length(); start += WINDOW) {
      int from = Math.max(0, start - OVERLAP);
      int to = Math.min(length(), start + WINDOW + OVERLAP);
      LetterRun window =
          new LetterRun(
              letters.substring(from, to),
              Arrays.copyOfRange(gaps, from, to),
              Vocabulary.UNKNOWN,
              Vocabulary.UNKNOWN);
      System.arraycopy(
          labeller.label(window), start - from, labels, start, Math.min(WINDOW, length() - start));
    }
    return labels;
  }
}
