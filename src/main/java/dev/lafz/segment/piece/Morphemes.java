package dev.lafz.segment.piece;

import static java.util.Objects.requireNonNull;

import dev.lafz.io.TextReader;
import dev.lafz.text.Script;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The closed classes of morphemes that build complex words, and tests for how two combine. */
public final class Morphemes {
  public static final int BOUND_PREFIX = 1;
  public static final int FREE_PREFIX = 2;
  public static final int BOUND_SUFFIX = 4;
  public static final int FREE_SUFFIX = 8;
  public static final int LOAN = 16;
  public static final int LETTER_NAME = 32;
  public static final int LOAN_OR_NATIVE = 64;
  public static final int PREFIX = BOUND_PREFIX | FREE_PREFIX;
  public static final int SUFFIX = BOUND_SUFFIX | FREE_SUFFIX;
  public static final String LINK = "و";

  private static final int ACRONYM = 1 << 16;
  private static final Map<String, Integer> CLASSES = load();

  /** Postpositions, conjunctions, particles and copulas: never the root of an affix. */
  private static final Set<String> FUNCTION_WORDS =
      Script.wordSet(
          """
      کا کی کے کو نے سے میں پر تک اور یا کہ تو بھی ہی ہے ہیں تھا تھی تھے تھیں ہو گا گی گے
      یہ وہ اس ان جو جس جن نہ نہیں کر و لیے لئے اپنا اپنی اپنے ایک کوئی کسی
      """);

  private Morphemes() {}

  private static Map<String, Integer> load() {
    Map<String, Integer> bits =
        Map.of(
            "bound-prefix",
            BOUND_PREFIX,
            "free-prefix",
            FREE_PREFIX,
            "bound-suffix",
            BOUND_SUFFIX,
            "free-suffix",
            FREE_SUFFIX,
            "loan",
            LOAN,
            "loan-or-native",
            LOAN_OR_NATIVE,
            "acronym",
            ACRONYM);
    Map<String, Integer> classes = new HashMap<>();
    for (String line : TextReader.resource(Morphemes.class, "morphemes.txt")) {
      int colon = line.indexOf(':');
      int bit = requireNonNull(bits.get(line.substring(0, colon)));
      for (String morpheme : Script.wordSet(line.substring(colon + 1))) {
        classes.merge(morpheme, bit, (a, b) -> a | b);
      }
    }
    return classes;
  }

  /** Returns the bits of the classes that a morpheme is in. */
  public static int classes(String key) {
    return CLASSES.getOrDefault(key, 0) | (Script.isLetterName(key) ? LETTER_NAME : 0);
  }

  public static boolean is(String key, int anyOf) {
    return (classes(key) & anyOf) != 0;
  }

  public static boolean isFunctionWord(String key) {
    return FUNCTION_WORDS.contains(key);
  }

  public static boolean isKnownAcronym(List<Piece> letterNames) {
    return is(
        letterNames.stream()
            .map(piece -> piece.key())
            .collect(Collectors.joining(String.valueOf(Script.ZWNJ))),
        ACRONYM);
  }

  /** Whether two words differ by one changed, added or dropped letter. */
  public static boolean isOneEditApart(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int head = 0;
    while (head < shorter && a.charAt(head) == b.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
      tail++;
    }
    return Math.max(a.length(), b.length()) - head - tail == 1;
  }

  /** Whether a word echoes the one before: nearly the same, or the same after another onset. */
  public static boolean isEcho(String word, String echo) {
    if (word.length() < 3 || echo.length() < 3 || word.equals(echo)) {
      return false;
    }
    // An aspirated onset is two letters.
    return isOneEditApart(word, echo)
        || (word.charAt(1) == 'ھ'
            && echo.regionMatches(1, word, 2, word.length() - 2)
            && echo.length() + 1 == word.length());
  }
}
