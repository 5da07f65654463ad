package dev.lafz.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognizes what web pages and chat leave in a text. Each method returns where the thing that
 * starts at an offset ends, or that offset if there is none, and looks a bounded distance ahead.
 */
final class Markup {
  private static final int LONGEST = 200;

  private static final Pattern ENTITY =
      Pattern.compile("&([a-zA-Z]{2,8}|#[0-9]{1,7}|#[xX]\\p{XDigit}{1,6});");
  private static final Pattern TAG =
      Pattern.compile(
          "</?[a-zA-Z][a-zA-Z0-9:]*+( [^<>=\\p{Cc}\\p{Zl}\\p{Zp}]*+=[^<>\\p{Cc}\\p{Zl}\\p{Zp}]*+| ?/?)>");

  /** What follows tells a face from the colon and bracket of لاہور:(نامہ نگار). */
  private static final Pattern EMOTICON =
      Pattern.compile(
          "([:;؛]['’]?-?(\\)+|\\(+|[DPpOڈپ](?![.:]))|:-?[/|]|\\(-?[:;]|[\\^*-]_+[\\^*-]|\\^\\^|</?3)(?![\\p{L}\\p{N}/]|[.,][0-9])");

  private Markup() {}

  static int entityEnd(String text, int begin, int limit) {
    return text.charAt(begin) == '&' ? end(ENTITY, text, begin, limit) : begin;
  }

  static int tagEnd(String text, int begin, int limit) {
    return text.charAt(begin) == '<' ? end(TAG, text, begin, limit) : begin;
  }

  static int emoticonEnd(String text, int begin, int limit) {
    boolean possible =
        begin + 1 < limit
            && ":;؛(^*-<".indexOf(text.charAt(begin)) >= 0
            && "'’-()DPpOڈپ/|:;_^3".indexOf(text.charAt(begin + 1)) >= 0;
    return possible ? end(EMOTICON, text, begin, limit) : begin;
  }

  private static int end(Pattern pattern, String text, int begin, int limit) {
    Matcher matcher = pattern.matcher(text).region(begin, Math.min(limit, begin + LONGEST));
    return matcher.lookingAt() ? matcher.end() : begin;
  }
}
