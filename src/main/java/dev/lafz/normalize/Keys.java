package dev.lafz.normalize;

import dev.lafz.Internal;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.text.CharClass;
import dev.lafz.text.Script;
import java.util.List;
import java.util.function.UnaryOperator;

/** The spellings under which words are shown and looked up, with a fast path for clean ones. */
@Internal
public final class Keys {
  private static final Normalizer BARE = Normalizer.standard().with(Normalizer.Diacritics.REMOVE);

  private Keys() {}

  /** Whether normalizing a stretch would plainly change nothing. */
  public static boolean isPlain(String text, int begin, int end) {
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (Script.letterCode(c) == 0 || (i + 1 < end && Script.isFinalOnly(c))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a token's normalized spelling; the same string if nothing changes or would be left. */
  public static String form(String token) {
    if (isPlain(token, 0, token.length()) || isInert(token)) {
      return token;
    }
    String form = Normalizer.standard().normalize(token).text();
    return form.isEmpty() || form.equals(token) ? token : form;
  }

  /** Normalizes a run of letters and drops its diacritics, keeping the offset map. */
  public static NormalizedText letters(String word) {
    return BARE.normalize(word);
  }

  /**
   * Returns a token's look-up key: normalized, without diacritics, every digit a zero, and with
   * ZWNJ at each joint, whether that was typed as ZWNJ, a space or an underscore.
   */
  public static String key(String token) {
    return isPlain(token, 0, token.length()) ? token : key(token, BARE);
  }

  private static String key(String token, Normalizer normalizer) {
    String bare = isInert(token) ? token : normalizer.normalize(token).text();
    StringBuilder key = new StringBuilder(bare.length());
    boolean joint = false;
    for (int i = 0; i < bare.length(); i++) {
      char c = bare.charAt(i);
      CharClass type = CharClass.of(c);
      if (type == CharClass.SPACE || c == '_' || c == Script.ZWNJ) {
        joint = !key.isEmpty();
      } else {
        if (joint) {
          key.append(Script.ZWNJ);
        }
        key.append(type == CharClass.DIGIT ? '0' : c);
        joint = false;
      }
    }
    return key.isEmpty() ? token : key.toString();
  }

  /** Returns the key function for building the lexicon, which cannot consult itself. */
  public static UnaryOperator<String> keysWith(WordStatistics known) {
    Normalizer bare =
        new Normalizer(
            new Spelling(() -> known),
            Normalizer.Diacritics.REMOVE,
            Normalizer.Digits.KEEP,
            Normalizer.Punctuation.KEEP);
    return token -> key(token, bare);
  }

  /** Returns the parts of a key between its joints. */
  public static List<String> pieces(String key) {
    return key.indexOf(Script.ZWNJ) < 0
        ? List.of(key)
        : List.of(key.split(String.valueOf(Script.ZWNJ)));
  }

  /** Whether a token is all visible ASCII, digits and Urdu punctuation, which stay as they are. */
  private static boolean isInert(String token) {
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      boolean inert =
          c < 0x7F
              ? c > ' '
              : c == '۔' || c == '،' || c == '؟' || c == '’' || c == '‘' || (c >= '۰' && c <= '۹');
      if (!inert) {
        return false;
      }
    }
    return true;
  }
}
