package dev.lafz.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import dev.lafz.Internal;
import java.util.List;
import java.util.Set;

/** Facts about the Urdu alphabet. */
@Internal
public final class Script {
  public static final char ZWNJ = '\u200C';
  public static final char ZWJ = '\u200D';
  public static final char TATWEEL = '\u0640';
  public static final char ZER = '\u0650';
  public static final char FULL_STOP = '۔';

  /** The bits of {@link #origins}. */
  public static final int ARABIC = 1;

  public static final int NATIVE = 2;
  public static final int NATIVE_OR_ENGLISH = 4;

  /** The letters of normalized Urdu, in the order of their code points. */
  public static final String ALPHABET = "ءآأؤإئابتثجحخدذرزسشصضطظعغفقلمنوٹپچڈڑژکگںھہۂۃیےۓ";

  private static final byte[] LETTER_CODES = new byte[0x100];
  private static final boolean[] JOINS = new boolean[0x100];

  /** The Latin letters as Urdu spells them out. */
  private static final Set<String> LETTER_NAMES =
      wordSet(
          "اے بی سی ڈی ای ایف جی ایچ آئی جے کے ایل ایم این او پی کیو آر ایس ٹی یو وی ڈبلیو ایکس وائی زیڈ");

  static {
    for (int i = 0; i < ALPHABET.length(); i++) {
      LETTER_CODES[ALPHABET.charAt(i) & 0xFF] = (byte) (i + 1);
    }
    for (int i = 0; i < JOINS.length; i++) {
      JOINS[i] =
          UCharacter.getIntPropertyValue(0x600 + i, UProperty.JOINING_TYPE)
              == UCharacter.JoiningType.DUAL_JOINING;
    }
    // Unicode lets noon ghunna join, but Urdu uses it only at a word's end and types on after it.
    JOINS['ں' & 0xFF] = false;
  }

  private Script() {}

  /** Numbers the {@link #ALPHABET} from 1; any other character is 0. */
  public static int letterCode(char c) {
    return c >> 8 == 6 ? LETTER_CODES[c & 0xFF] : 0;
  }

  /** Whether a stretch holds nothing but letters of the {@link #ALPHABET}. */
  public static boolean isAlphabetic(String text, int begin, int end) {
    for (int i = begin; i < end; i++) {
      if (letterCode(text.charAt(i)) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether a letter connects to the next, so that a writer cannot leave out a space unseen. */
  public static boolean joinsNext(char letter) {
    return letter >> 8 == 6 && JOINS[letter & 0xFF];
  }

  /** Whether a letter is only ever right at the end of a word. */
  public static boolean isFinalOnly(char letter) {
    return letter == 'ے' || letter == 'ں';
  }

  /** Whether a character can end a sentence. */
  public static boolean isTerminal(char c) {
    return c == FULL_STOP || c == '؟' || c == '!' || c == '.' || c == '?' || c == '…';
  }

  /** Whether a character is a quotation mark; Urdu writers use each both to open and to close. */
  public static boolean isQuote(char c) {
    return "\"'‘’“”«»`".indexOf(c) >= 0;
  }

  /**
   * Returns a bit for each kind of letter that tells where a word is from: Arabic, native or
   * English.
   */
  public static int origins(String word) {
    int origins = 0;
    for (int i = 0; i < word.length(); i++) {
      origins |=
          switch (word.charAt(i)) {
            case 'ث', 'ح', 'ذ', 'ص', 'ض', 'ط', 'ظ', 'ع', 'غ', 'ق', 'خ' -> ARABIC;
            case 'ھ', 'ڑ' -> NATIVE;
            case 'ٹ', 'ڈ' -> NATIVE_OR_ENGLISH;
            default -> 0;
          };
    }
    return origins;
  }

  public static boolean isLetterName(String word) {
    return LETTER_NAMES.contains(word);
  }

  /** Tells a letter's name, except کے, which is far more often the postposition. */
  public static boolean suggestsAcronym(String word) {
    return isLetterName(word) && !word.equals("کے");
  }

  /** Makes a set of the words in a string, which reads better than right-to-left arguments. */
  public static Set<String> wordSet(String words) {
    return Set.copyOf(List.of(words.strip().split("\\s+")));
  }
}
