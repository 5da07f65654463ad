package dev.lafz.text;

/** A stretch of text, in UTF-16 units from {@code begin} up to but not including {@code end}. */
public record Span(int begin, int end) {
  /** Returns the characters that this span covers in {@code text}. */
  public String of(String text) {
    return text.substring(begin, end);
  }
}
