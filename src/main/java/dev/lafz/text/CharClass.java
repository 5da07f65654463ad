package dev.lafz.text;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterEnums.ECharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import dev.lafz.Internal;
import java.util.Arrays;

/** The part a character plays in Urdu text. */
@Internal
public enum CharClass {
  SPACE,
  /** Direction marks, joiners, stray byte-order marks and control codes. */
  INVISIBLE,
  /** A letter of the Arabic script in any shape, or tatweel. */
  LETTER,
  FOREIGN_LETTER,
  DIGIT,
  /** A vowel mark, honorific or other character that belongs to the one before it. */
  MARK,
  PUNCTUATION,
  SYMBOL;

  private static final CharClass[] COMMON = new CharClass[0x700];

  static {
    Arrays.setAll(COMMON, CharClass::lookUp);
  }

  public static CharClass of(int codePoint) {
    return codePoint < COMMON.length ? COMMON[codePoint] : lookUp(codePoint);
  }

  /** Whether a reader sees nothing of the character. */
  public static boolean isBlank(int codePoint) {
    CharClass type = of(codePoint);
    return type == SPACE || type == INVISIBLE;
  }

  private static CharClass lookUp(int c) {
    if ((c >= '\t' && c <= '\r') || c == 0x85) {
      return SPACE;
    }
    // Whole phrases in one ligature, and the visible "format" signs that precede numbers.
    if (c == 0xFDFA
        || c == 0xFDFB
        || UCharacter.hasBinaryProperty(c, UProperty.PREPENDED_CONCATENATION_MARK)) {
      return SYMBOL;
    }
    // Vowel marks as PDFs give them, which Unicode counts as letters.
    if ((c >= 0xFE70 && c <= 0xFE7F)
        || (c >= 0xFC5E && c <= 0xFC63)
        || (c >= 0xFCF2 && c <= 0xFCF4)) {
      return MARK;
    }
    return switch (UCharacter.getType(c)) {
      case ECharacterCategory.SPACE_SEPARATOR,
          ECharacterCategory.LINE_SEPARATOR,
          ECharacterCategory.PARAGRAPH_SEPARATOR ->
          SPACE;
      case ECharacterCategory.FORMAT, ECharacterCategory.CONTROL -> INVISIBLE;
      case ECharacterCategory.NON_SPACING_MARK,
          ECharacterCategory.COMBINING_SPACING_MARK,
          ECharacterCategory.ENCLOSING_MARK ->
          MARK;
      case ECharacterCategory.DECIMAL_DIGIT_NUMBER -> DIGIT;
      case ECharacterCategory.DASH_PUNCTUATION,
          ECharacterCategory.START_PUNCTUATION,
          ECharacterCategory.END_PUNCTUATION,
          ECharacterCategory.CONNECTOR_PUNCTUATION,
          ECharacterCategory.OTHER_PUNCTUATION,
          ECharacterCategory.INITIAL_PUNCTUATION,
          ECharacterCategory.FINAL_PUNCTUATION ->
          PUNCTUATION;
      default -> UCharacter.isLetter(c) ? letter(c) : SYMBOL;
    };
  }

  private static CharClass letter(int c) {
    boolean arabic = c == Script.TATWEEL || (c <= 0xFFFF && UScript.getScript(c) == UScript.ARABIC);
    return arabic ? LETTER : FOREIGN_LETTER;
  }
}
