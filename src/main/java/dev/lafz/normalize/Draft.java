package dev.lafz.normalize;

import dev.lafz.text.IntList;

/** Text in the making, with the original offset of each character. */
final class Draft {
  private final StringBuilder chars;
  private final IntList origins;

  Draft(int capacity) {
    chars = new StringBuilder(capacity);
    origins = new IntList(capacity);
  }

  void append(int codePoint, int origin) {
    if (Character.isBmpCodePoint(codePoint)) {
      chars.append((char) codePoint);
      origins.add(origin);
    } else {
      append(Character.toString(codePoint), origin);
    }
  }

  void append(CharSequence text, int origin) {
    for (int i = 0; i < text.length(); i++) {
      append(text.charAt(i), origin);
    }
  }

  StringBuilder chars() {
    return chars;
  }

  int length() {
    return chars.length();
  }

  /** Returns the last code point, or a space if there is none. */
  int last() {
    return chars.isEmpty() ? ' ' : chars.codePointBefore(chars.length());
  }

  int origin(int index) {
    return origins.get(index);
  }

  int[] origins() {
    return origins.toArray();
  }

  @Override
  public String toString() {
    return chars.toString();
  }
}
