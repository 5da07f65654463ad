package dev.lafz.normalize;

import dev.lafz.Internal;
import dev.lafz.lexicon.KeyList;
import dev.lafz.text.CharClass;
import dev.lafz.text.Edition;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.List;

/** The spellings under which words are shown and looked up, with a fast path for clean ones. */
@Internal
public final class Keys {
  private static final char SANAH = '\u0601';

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
  public static String form(String token, Edition edition) {
    if (isInert(token) || isSettled(token)) {
      return token;
    }
    String form = Normalizer.of(edition).normalize(token).text();
    return form.isEmpty() || form.equals(token) ? token : form;
  }

  /** Returns a form in the current edition, which is right for all but a stored model. */
  public static String form(String token) {
    return form(token, Edition.CURRENT);
  }

  /** Whether a token is clean letters, each with at most one vowel mark. */
  private static boolean isSettled(String token) {
    char letter = 0;
    for (int i = 0; i < token.length(); i++) {
      char c = token.charAt(i);
      boolean isLetter = Script.letterCode(c) != 0;
      if (isLetter
          ? Script.isFinalOnly(letter)
          : i == 0 || token.charAt(i - 1) != letter || !Letters.isDiacritic(c)) {
        return false;
      }
      letter = isLetter ? c : letter;
    }
    return true;
  }

  /** Returns the letters of a word's key, with the offset map. */
  public static NormalizedText letters(String word, Edition edition) {
    NormalizedText bare =
        isSettled(word)
            ? withoutMarks(word)
            : Normalizer.of(edition).with(Normalizer.Diacritics.REMOVE).normalize(word);
    return edition == Edition.FIRST ? bare : Variants.fold(word, bare);
  }

  private static NormalizedText withoutMarks(String settled) {
    Draft letters = new Draft(settled.length());
    for (int i = 0; i < settled.length(); i++) {
      if (Script.letterCode(settled.charAt(i)) != 0) {
        letters.append(settled.charAt(i), i);
      }
    }
    return new NormalizedText(settled, letters);
  }

  /**
   * Returns a token's look-up key: normalized, without diacritics, every digit a zero, and with
   * ZWNJ at each joint, whether that was typed as ZWNJ, a space or an underscore.
   */
  public static String key(String token, Edition edition) {
    return isKey(token) && (edition == Edition.FIRST || !Variants.mayAffect(token))
        ? token
        : respell(token, edition);
  }

  /** Returns a key in the current edition, which is right for all but a stored model. */
  public static String key(String token) {
    return key(token, Edition.CURRENT);
  }

  /** Returns the keys of a sentence's tokens. A {@link KeyList} is taken to be keyed already. */
  public static KeyList keys(List<String> tokens, Edition edition) {
    if (tokens instanceof KeyList keys) {
      return keys;
    }
    if (tokens instanceof TokenList list) {
      return list.keys(edition);
    }
    TokenList list = new TokenList(tokens.size());
    list.addAll(tokens);
    return list.keys(edition);
  }

  /** Whether the token with this fingerprint plainly is its own key. */
  public static boolean isKey(long print, Edition edition) {
    return Fingerprint.isExact(print)
        && (edition == Edition.FIRST || !Fingerprint.isWord(print) || !Variants.affect(print));
  }

  /** Whether a token plainly is its own key: clean words with single joints, or one mark. */
  private static boolean isKey(String token) {
    int last = token.length() - 1;
    for (int i = 0; i <= last; i++) {
      char c = token.charAt(i);
      if (Script.letterCode(c) == 0) {
        boolean joint = c == Script.ZWNJ && i > 0 && i < last && token.charAt(i - 1) != Script.ZWNJ;
        if (!joint) {
          return last == 0 && isInert(token) && CharClass.of(c) != CharClass.DIGIT;
        }
      } else if (i < last && Script.isFinalOnly(c) && token.charAt(i + 1) != Script.ZWNJ) {
        return false;
      }
    }
    return true;
  }

  private static String respell(String token, Edition edition) {
    String bare = isInert(token) ? token : letters(token, edition).text();
    StringBuilder key = new StringBuilder(bare.length());
    boolean joint = false;
    for (int i = 0; i < bare.length(); i++) {
      char c = bare.charAt(i);
      CharClass type = CharClass.of(c);
      if (type == CharClass.SPACE || c == '_' || c == Script.ZWNJ) {
        // A number and its ending are one word, even if typed apart.
        joint =
            !key.isEmpty()
                && (edition == Edition.FIRST || c != ' ' || key.charAt(key.length() - 1) != '0');
      } else if (c != SANAH || edition == Edition.FIRST) {
        if (joint) {
          key.append(Script.ZWNJ);
        }
        key.append(type == CharClass.DIGIT ? '0' : c);
        joint = false;
      }
    }
    return key.isEmpty() ? token : key.toString();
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
              : c == '۔'
                  || c == '،'
                  || c == '؟'
                  || (c >= '‘' && c <= '”')
                  || (c >= '۰' && c <= '۹');
      if (!inert) {
        return false;
      }
    }
    return true;
  }
}
