package dev.lafz.pos.tags;

import dev.lafz.text.CharClass;
import dev.lafz.text.Script;

/** What a token is made of. All shapes but the first decide the CLE tag outright. */
public enum Shape {
  WORD(""),
  NUMBER("CD"),
  ORDINAL("OD"),
  FOREIGN("FF"),
  PUNCTUATION("PU"),
  SYMBOL("SYM");

  public final String cleTag;

  Shape(String cleTag) {
    this.cleTag = cleTag;
  }

  public static Shape of(String key) {
    int first = key.isEmpty() ? ' ' : key.codePointAt(0);
    return switch (CharClass.of(first)) {
      case LETTER -> first == Script.TATWEEL ? PUNCTUATION : WORD;
      case FOREIGN_LETTER -> FOREIGN;
      case DIGIT ->
          key.endsWith("ویں") || key.endsWith("واں")
              ? ORDINAL
              : holds(key, CharClass.FOREIGN_LETTER) ? FOREIGN : NUMBER;
      case PUNCTUATION ->
          "%٪‰#@&§".indexOf(first) >= 0
              ? SYMBOL
              : holds(key, CharClass.LETTER) ? WORD : PUNCTUATION;
      case MARK ->
          holds(key, CharClass.LETTER)
              ? WORD
              : holds(key, CharClass.FOREIGN_LETTER) ? FOREIGN : SYMBOL;
      case SYMBOL -> first == '`' ? PUNCTUATION : SYMBOL;
      default -> SYMBOL;
    };
  }

  private static boolean holds(String key, CharClass type) {
    return key.codePoints().anyMatch(c -> CharClass.of(c) == type);
  }
}
