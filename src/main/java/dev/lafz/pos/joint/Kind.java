package dev.lafz.pos.joint;

import dev.lafz.pos.PosTag;
import dev.lafz.pos.tags.Shape;
import dev.lafz.text.CharClass;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a token is made of, which may settle its tags. Stored models depend on the order. */
enum Kind {
  WORD(null, null),
  NUMBER("CD", "NUM"),
  ORDINAL("OD", "ADJ"),
  FOREIGN("FF", null),
  PUNCTUATION("PU", "PUNCT"),
  /** Also emoji, emoticons, hashtags and markup. */
  SYMBOL("SYM", "SYM"),
  MENTION("SYM", "PROPN"),
  /** A URL or an e-mail address. */
  ADDRESS("FF", "SYM");

  private static final char SANAH = '\u0601';

  /** The CLE tag, if the kind settles it. */
  final @Nullable String fine;

  private final @Nullable String coarse;

  Kind(@Nullable String fine, @Nullable String coarse) {
    this.fine = fine;
    this.coarse = coarse;
  }

  /** Returns both tags, if the kind settles them. */
  @Nullable PosTag tag() {
    return fine == null || coarse == null ? null : new PosTag(fine, coarse);
  }

  static Kind of(String key) {
    if (key.length() > 1 && key.charAt(0) == SANAH && key.charAt(1) == '0') {
      return NUMBER;
    }
    return switch (Shape.of(key)) {
      case WORD -> key.startsWith("<") ? SYMBOL : WORD;
      case NUMBER -> NUMBER;
      case ORDINAL -> ORDINAL;
      case FOREIGN -> isAddress(key) ? ADDRESS : FOREIGN;
      case PUNCTUATION -> isEmoticon(key) ? SYMBOL : PUNCTUATION;
      case SYMBOL ->
          key.length() > 1 && key.charAt(0) == '@'
              ? MENTION
              : isEscapedMark(key) ? PUNCTUATION : SYMBOL;
    };
  }

  private static boolean isAddress(String key) {
    return key.contains("://") || key.regionMatches(true, 0, "www.", 0, 4) || key.contains("@");
  }

  /**
   * Eyes with some other character, as in {@code :)} and {@code ^_^}; but {@code :-} is a colon.
   */
  private static boolean isEmoticon(String key) {
    if (key.length() < 2 || key.equals(":-") || key.equals(":۔")) {
      return false;
    }
    for (int i = 1; i < key.length(); i++) {
      if (key.charAt(i) != key.charAt(0) || CharClass.of(key.charAt(i)) != CharClass.PUNCTUATION) {
        return ":;".indexOf(key.charAt(0)) >= 0 || key.endsWith(":") || key.equals("-\u200C-");
      }
    }
    return false;
  }

  private static boolean isEscapedMark(String key) {
    return key.startsWith("&")
        && switch (key.toLowerCase(Locale.ROOT)) {
          case "&quot;", "&apos;", "&lsquo;", "&rsquo;", "&ldquo;", "&rdquo;" -> true;
          case "&ndash;", "&mdash;", "&hellip;", "&laquo;", "&raquo;" -> true;
          default -> false;
        };
  }
}
