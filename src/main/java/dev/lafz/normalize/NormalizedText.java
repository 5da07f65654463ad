package dev.lafz.normalize;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A normalized text that knows where each of its characters came from. Immutable. */
public final class NormalizedText {
  /** A replacement of the original's {@code [begin, end)} by {@code value}, which may be empty. */
  public record Edit(int begin, int end, String value) {}

  private final String original;
  private final String text;
  private final int[] origins;

  NormalizedText(String original, Draft draft) {
    this.original = original;
    this.text = draft.toString();
    this.origins = draft.origins();
  }

  /** Returns the normalized text. */
  public String text() {
    return text;
  }

  /**
   * Maps an offset in the normalized text, up to its length, to the original. The map never
   * decreases, and all characters made from one original character map to where that one starts.
   */
  public int originalOffset(int offset) {
    Objects.checkIndex(offset, text.length() + 1);
    return offset == text.length() ? original.length() : origins[offset];
  }

  /**
   * Returns the edits that turn the original into the normalized text, in order, none overlapping.
   */
  public List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    if (originalOffset(0) > 0) {
      edits.add(new Edit(0, originalOffset(0), ""));
    }
    for (int from = 0; from < text.length(); ) {
      int to = from + 1;
      while (to < text.length() && origins[to] == origins[from]) {
        to++;
      }
      int begin = origins[from];
      int end = originalOffset(to);
      int kept = to - from;
      if (kept > end - begin || !original.regionMatches(begin, text, from, kept)) {
        edits.add(new Edit(begin, end, text.substring(from, to)));
      } else if (begin + kept < end) {
        edits.add(new Edit(begin + kept, end, ""));
      }
      from = to;
    }
    return edits;
  }
}
