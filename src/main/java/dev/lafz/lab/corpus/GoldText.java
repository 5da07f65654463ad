package dev.lafz.lab.corpus;

import dev.lafz.normalize.Keys;
import dev.lafz.text.CharClass;
import dev.lafz.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * A text with the spans that a system should find in it.
 *
 * @param spans sentences, or the words in the corpus's own convention
 * @param pieces the same with complex words opened, where the corpus tells
 */
public record GoldText(String text, List<Span> spans, List<Span> pieces) {
  /** Joins items with spaces, each to be found whole. */
  public static GoldText joining(List<String> items) {
    List<Span> spans = new ArrayList<>();
    int offset = 0;
    for (String item : items) {
      spans.add(new Span(offset, offset + item.length()));
      offset += item.length() + 1;
    }
    return new GoldText(String.join(" ", items), spans, spans);
  }

  /**
   * Retypes words that have ZWNJ at their joints, with a space after the letters that {@code
   * spaced} picks.
   */
  public static GoldText retyping(List<String> words, IntPredicate spaced) {
    StringBuilder text = new StringBuilder();
    for (String word : words) {
      for (String piece : Keys.pieces(word)) {
        text.append(!text.isEmpty() && spaced.test(text.charAt(text.length() - 1)) ? " " : "")
            .append(piece);
      }
    }
    return align(text.toString(), words).orElseThrow();
  }

  /** Finds words in a text that differs from them at most in spaces and ZWNJ. */
  public static Optional<GoldText> align(String text, List<String> words) {
    List<Span> spans = new ArrayList<>();
    List<Span> pieces = new ArrayList<>();
    int offset = 0;
    for (String word : words) {
      int firstPiece = pieces.size();
      int begin = -1;
      for (int i = 0; i <= word.length(); i++) {
        char c = i < word.length() ? word.charAt(i) : ' ';
        if (CharClass.isBlank(c)) {
          if (begin >= 0) {
            pieces.add(new Span(begin, offset));
          }
          begin = -1;
          continue;
        }
        while (offset < text.length() && CharClass.isBlank(text.charAt(offset))) {
          offset++;
        }
        if (offset == text.length() || text.charAt(offset) != c) {
          return Optional.empty();
        }
        begin = begin < 0 ? offset : begin;
        offset++;
      }
      if (pieces.size() > firstPiece) {
        spans.add(new Span(pieces.get(firstPiece).begin(), offset));
      }
    }
    return text.substring(offset).chars().allMatch(CharClass::isBlank)
        ? Optional.of(new GoldText(text, spans, pieces))
        : Optional.empty();
  }
}
