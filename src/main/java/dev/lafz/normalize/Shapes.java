package dev.lafz.normalize;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Normalizer2;
import dev.lafz.text.CharClass;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;

/** The first pass: undoes presentation forms, and drops what only steers the display. */
final class Shapes {
  private static final char HIGH_HAMZA = '\u0674';
  private static final char ALLAH = '\uFDF2';

  private Shapes() {}

  static Draft unshape(String text, Edition edition) {
    Draft draft = new Draft(text.length());
    int joiner = -1;
    boolean afterFinalShape = false;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (c == HIGH_HAMZA && edition != Edition.FIRST) {
        // Some keyboards have this letter where the mark should be.
        c = "ہهیيوے".indexOf(draft.last()) >= 0 ? Letters.HAMZA_ABOVE : 'ء';
      }
      CharClass type = CharClass.of(c);
      if (c == Script.ZWNJ || c == Script.ZWJ) {
        joiner = joiner < 0 || c == Script.ZWNJ ? i : joiner;
      } else if (c != Script.TATWEEL && (type != CharClass.INVISIBLE || isFlagTag(c, draft))) {
        if (afterFinalShape && type == CharClass.LETTER && joiner < 0) {
          // The letter would join this one, and its shape says that it does not.
          draft.append(' ', draft.origin(draft.length() - 1));
        } else if (joiner >= 0
            && keepsJoiner(text.charAt(joiner), CharClass.of(draft.last()), type)) {
          draft.append(text.charAt(joiner), joiner);
        }
        append(draft, c, type, i, edition);
        joiner = -1;
        afterFinalShape =
            type == CharClass.MARK
                ? afterFinalShape
                : isFinalShape(c) && Script.joinsNext((char) draft.last());
      }
      i += Character.charCount(c);
    }
    return draft;
  }

  private static void append(Draft draft, int c, CharClass type, int origin, Edition edition) {
    if (type == CharClass.SPACE) {
      draft.append(c == 0x2028 || c == 0x2029 || c == 0x85 ? '\n' : c < ' ' ? c : ' ', origin);
    } else if (c == ALLAH) {
      // Many fonts draw the ligature without its alef, so people type one before it.
      draft.append(draft.last() == 'ا' ? "للہ" : "اللہ", origin);
    } else if (isPresentationForm(c) && (type == CharClass.LETTER || type == CharClass.MARK)) {
      String plain = Normalizer2.getNFKCInstance().normalize(Character.toString(c));
      plain = edition == Edition.FIRST ? plain : plain.replace(HIGH_HAMZA, 'ء');
      draft.append(plain.replace(" ", "").replace(String.valueOf(Script.TATWEEL), ""), origin);
    } else if (Character.isSurrogate((char) c) && c <= 0xFFFF) {
      // Half a character; two halves must not fuse when what lay between them is dropped.
      draft.append(0xFFFD, origin);
    } else {
      draft.append(c, origin);
    }
  }

  /** ZWNJ marks a joint inside a word; ZWJ matters to emoji and to other scripts. */
  private static boolean keepsJoiner(char joiner, CharClass before, CharClass after) {
    boolean attached =
        before != CharClass.SPACE && before != CharClass.PUNCTUATION && before != CharClass.DIGIT;
    return attached
        && (after == CharClass.FOREIGN_LETTER
            || after == (joiner == Script.ZWNJ ? CharClass.LETTER : CharClass.SYMBOL));
  }

  private static boolean isFlagTag(int c, Draft draft) {
    return c >= 0xE0020 && c <= 0xE007F && (draft.last() == 0x1F3F4 || draft.last() >> 8 == 0xE00);
  }

  private static boolean isPresentationForm(int c) {
    return (c >= 0xFB50 && c <= 0xFDFF) || (c >= 0xFE70 && c <= 0xFEFC);
  }

  private static boolean isFinalShape(int c) {
    // PDFs use the final shape of do-chashmi heh in mid-word too.
    return isPresentationForm(c)
        && c != 0xFBAB
        && UCharacter.getIntPropertyValue(c, UProperty.DECOMPOSITION_TYPE)
            == UCharacter.DecompositionType.FINAL;
  }
}
