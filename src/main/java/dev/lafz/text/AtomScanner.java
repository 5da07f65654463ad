package dev.lafz.text;

import dev.lafz.text.Atoms.Kind;
import java.util.List;
import java.util.Set;

/** Finds where each atom ends. It looks a bounded distance ahead, so scanning is linear. */
final class AtomScanner {
  private static final int LONGEST_LETTER_NAME = 5;

  private static final char SANAH = '\u0601';
  private static final char ZWSP = '\u200B';
  private static final Set<String> CURRENCIES =
      Script.wordSet("Rs RS rs Re PKR INR USD EUR GBP AED SAR");
  private static final List<String> NUMBER_ENDINGS = List.of("ء", "ھ", "ویں", "واں");

  private final String text;

  /** Whether the rules that the second edition added apply. */
  private final boolean second;

  private final int limit;
  private int position;

  AtomScanner(String text, int begin, int end, Edition edition) {
    this.second = edition != Edition.FIRST;
    this.text = text;
    this.position = begin;
    this.limit = end;
  }

  void moveTo(int offset) {
    position = offset;
  }

  int position() {
    return position;
  }

  /** Moves to the next visible character, and says whether there is one. */
  boolean skipBlanks() {
    while (position < limit && CharClass.isBlank(at(position))) {
      advance();
    }
    return position < limit;
  }

  /** Moves past the atom that starts here. */
  Kind next() {
    int start = position;
    if (classAt(position) == CharClass.MARK) {
      // A mark with nothing to sit on goes with a word that follows at once.
      skipMarks();
      if (!isLetter(classAt(position))) {
        return Kind.SYMBOL;
      }
    }
    Kind kind =
        switch (classAt(position)) {
          case LETTER -> word(start);
          case FOREIGN_LETTER -> second && currency(start) ? Kind.FOREIGN : foreign(start);
          case DIGIT -> number(start);
          default -> second ? sign() : plainSign();
        };
    skipMarks();
    return kind;
  }

  private Kind sign() {
    int start = position;
    if (at(start) == SANAH && classAt(start + 1) == CharClass.DIGIT) {
      position++;
      return number(start);
    }
    position = Math.max(Markup.entityEnd(text, start, limit), Markup.tagEnd(text, start, limit));
    if (position > start) {
      return Kind.MARKUP;
    }
    position = Markup.emoticonEnd(text, start, limit);
    return position > start ? Kind.SYMBOL : plainSign();
  }

  private Kind plainSign() {
    return classAt(position) == CharClass.PUNCTUATION ? punctuation() : symbol();
  }

  private Kind word(int start) {

    skipRun(CharClass.LETTER);
    Kind kind = Kind.WORD;
    while (at(position) == '_' && classAt(position + 1) == CharClass.LETTER) {
      position++;
      skipRun(CharClass.LETTER);
      kind = Kind.TIED_WORD;
    }
    return kind == Kind.WORD && acronym(start) ? Kind.ACRONYM : kind;
  }

  private boolean acronym(int start) {
    if (!isDot(at(position)) || letterNameEnd(start) != position) {
      return false;
    }
    int end = position;
    int names = 1;
    while (isDot(at(end)) && letterNameEnd(end + 1) > 0) {
      end = letterNameEnd(end + 1);
      names++;
    }
    // آئی also means "came", and may end a sentence with no space after it.
    boolean verb = names == 2 && text.startsWith("آئی۔", start);
    if (names == 1 || verb) {
      return false;
    }
    position = end;
    return true;
  }

  private int letterNameEnd(int start) {
    int end = start;
    while (end - start <= LONGEST_LETTER_NAME && classAt(end) == CharClass.LETTER) {
      end++;
    }
    return Script.isLetterName(text.substring(start, end).replace('ي', 'ی').replace('ك', 'ک'))
        ? end
        : -1;
  }

  /** Takes the Rs. or PKR before an amount, which is an atom of its own. */
  private boolean currency(int start) {
    int end = start;
    while (end < start + 3 && classAt(end) == CharClass.FOREIGN_LETTER) {
      end++;
    }
    int dotted = at(end) == '.' ? end + 1 : end;
    if (classAt(at(dotted) == ' ' ? dotted + 1 : dotted) != CharClass.DIGIT
        || !CURRENCIES.contains(text.substring(start, Math.min(end, limit)))) {
      return false;
    }
    position = dotted;
    return true;
  }

  private Kind foreign(int start) {
    boolean dotted = false;
    boolean address = false;
    while (true) {
      int before = position;
      skipRun(CharClass.FOREIGN_LETTER);
      while (isAsciiDigit(at(position))) {
        position++;
      }
      int c = at(position);
      if (".-_'’&+@".indexOf(c) >= 0
          && isAlphanumeric(position + 1)
          && !(second && Markup.entityEnd(text, position, limit) > position)) {
        dotted |= c == '.';
        address |= c == '@';
        position++;
      } else if (position == before) {
        break;
      }
    }
    boolean scheme = at(position) == ':' && at(position + 1) == '/' && at(position + 2) == '/';
    boolean host = dotted && text.regionMatches(true, start, "www.", 0, 4);
    if (scheme || host || (dotted && at(position) == '/')) {
      restOfUrl();
      return Kind.ADDRESS;
    }
    return address ? Kind.ADDRESS : Kind.FOREIGN;
  }

  /** Takes the path, less the punctuation of the sentence around it. */
  private void restOfUrl() {
    int end = position;
    int openBrackets = 0;
    boolean urduPath = false;
    for (int i = position; i < limit; i += Character.charCount(at(i))) {
      int c = at(i);
      CharClass type = CharClass.of(c);
      urduPath |= type == CharClass.LETTER && "/=".indexOf(at(i - 1)) >= 0;
      boolean urdu = type == CharClass.LETTER || type == CharClass.MARK || type == CharClass.DIGIT;
      boolean allowed = c < 0x7F ? c > ' ' && "<>\"".indexOf(c) < 0 : urduPath && urdu;
      openBrackets += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (!allowed || openBrackets < 0) {
        break;
      }
      if (type != CharClass.PUNCTUATION || c == '/' || c == ')') {
        end = i + Character.charCount(c);
      }
    }
    position = end;
  }

  private Kind number(int start) {
    skipRun(CharClass.DIGIT);
    while (continuesNumber()) {
      position++;
      skipRun(CharClass.DIGIT);
    }
    int c = at(position);
    if (classAt(position) == CharClass.FOREIGN_LETTER
        || (c == '@' && isAlphanumeric(position + 1))) {
      return foreign(start);
    }
    if (second && c == SANAH) {
      c = at(++position);
    }
    // The signs of the Christian and Islamic eras.
    if (c == 'ء' || (c == 'ھ' && classAt(position + 1) != CharClass.LETTER)) {
      position++;
    } else if (text.startsWith("ویں", position) || text.startsWith("واں", position)) {
      // An ordinal.
      position = Math.min(limit, position + 3);
    } else if (second && c == ' ') {
      endingAfterSpace();
    }
    return Kind.NUMBER;
  }

  private void endingAfterSpace() {
    for (String ending : NUMBER_ENDINGS) {
      int end = position + 1 + ending.length();
      if (end <= limit
          && text.startsWith(ending, position + 1)
          && classAt(end) != CharClass.LETTER) {
        position = end;
        return;
      }
    }
  }

  private boolean continuesNumber() {
    if (classAt(position + 1) != CharClass.DIGIT) {
      return false;
    }
    if (at(position) != ',') {
      return ".٫٬:/-۔ء؍".indexOf(at(position)) >= 0;
    }
    // Thousands and lakhs, but not a list.
    int digits = digitsAt(position + 1);
    return digits == 3 || (digits == 2 && at(position + 3) == ',' && digitsAt(position + 4) >= 2);
  }

  private int digitsAt(int start) {
    int count = 0;
    while (count < 4 && classAt(start + count) == CharClass.DIGIT) {
      count++;
    }
    return count;
  }

  private Kind punctuation() {
    int first = at(position);
    advance();
    if ((first == '#' || first == '@') && isLetter(classAt(position))) {
      while (isLetter(classAt(position))
          || classAt(position) == CharClass.DIGIT
          || at(position) == '_'
          || (second && first == '@' && at(position) == '.' && isAlphanumeric(position + 1))) {
        advance();
        skipRun(CharClass.LETTER);
      }
      return Kind.ADDRESS;
    }
    if (second && first == ':' && at(position) == '-' && classAt(position + 1) != CharClass.DIGIT) {
      position++;
    } else if (isTerminal(first)) {
      while (isTerminal(at(position))) {
        position++;
      }
    } else if ("'‘’`".indexOf(first) >= 0) {
      // Two single quotes are how a double one is typed.
      position += at(position) == first ? 1 : 0;
    } else if ("-–—_*،,".indexOf(first) >= 0 || (second && first == '․')) {
      while (at(position) == first) {
        position++;
      }
    }
    return Kind.PUNCTUATION;
  }

  /** Takes a symbol, or an emoji with its modifiers and the emoji joined to it. */
  private Kind symbol() {
    boolean flag = isRegionalIndicator(at(position));
    advance();
    if (flag && isRegionalIndicator(at(position))) {
      advance();
    }
    while (true) {
      int c = at(position);
      if ((c >= 0x1F3FB && c <= 0x1F3FF)
          || (c >= 0xE0020 && c <= 0xE007F)
          || classAt(position) == CharClass.MARK) {
        advance();
      } else if (c == Script.ZWJ && classAt(position + 1) == CharClass.SYMBOL) {
        position++;
        advance();
      } else {
        return Kind.SYMBOL;
      }
    }
  }

  private void skipMarks() {
    skipRun(CharClass.MARK);
  }

  /** Takes characters of one class, their marks, and invisible ones that lie between them. */
  private void skipRun(CharClass wanted) {
    for (int i = position; i < limit; ) {
      int c = at(i);
      CharClass type = CharClass.of(c);
      i += Character.charCount(c);
      if (type == wanted || type == CharClass.MARK) {
        position = i;
      } else if (type != CharClass.INVISIBLE
          || (c == ZWSP && second && wanted == CharClass.LETTER)) {
        return;
      }
    }
  }

  private void advance() {
    position += Character.charCount(at(position));
  }

  /** Returns the code point at an index; beyond the limit, all is space. */
  private int at(int index) {
    if (index >= limit) {
      return ' ';
    }
    char c = text.charAt(index);
    return Character.isHighSurrogate(c) && index + 1 < limit ? text.codePointAt(index) : c;
  }

  private CharClass classAt(int index) {
    return CharClass.of(at(index));
  }

  private boolean isAlphanumeric(int index) {
    return classAt(index) == CharClass.FOREIGN_LETTER || isAsciiDigit(at(index));
  }

  private static boolean isLetter(CharClass type) {
    return type == CharClass.LETTER || type == CharClass.FOREIGN_LETTER;
  }

  private static boolean isAsciiDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isDot(int c) {
    return c == '.' || c == Script.FULL_STOP;
  }

  private static boolean isTerminal(int c) {
    return c <= 0xFFFF && Script.isTerminal((char) c);
  }

  private static boolean isRegionalIndicator(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }
}
