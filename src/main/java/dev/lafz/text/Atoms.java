package dev.lafz.text;

import dev.lafz.Internal;
import java.util.Arrays;
import java.util.Objects;

/**
 * A text cut wherever a boundary shows without a model: at spaces, punctuation, digits and changes
 * of script. Every visible character is in exactly one atom. Sentences are runs of atoms, and only
 * a {@link Kind#WORD} is ever cut further, so a token cannot cross a sentence's end.
 */
@Internal
public final class Atoms {
  /** What an atom holds. */
  public enum Kind {
    /** Urdu letters: one word, several, or part of one. */
    WORD,
    /** Urdu letters that the writer tied with underscores, as treebanks do. */
    TIED_WORD,
    /** Letter names with dots between them. */
    ACRONYM,
    NUMBER,
    /** A word in another script. */
    FOREIGN,
    /** A URL, e-mail address, hashtag or mention. */
    ADDRESS,
    PUNCTUATION,
    /** A sign, emoji or emoticon. */
    SYMBOL,
    /** An HTML tag or character entity. */
    MARKUP
  }

  private static final Kind[] KINDS = Kind.values();

  private final String text;
  private final Edition edition;
  private int[] bounds;
  private byte[] kinds;
  private long[] prints;
  private int size;

  private Atoms(String text, Edition edition, int capacity) {
    this.edition = edition;
    this.text = text;
    bounds = new int[2 * capacity];
    kinds = new byte[capacity];
    prints = new long[capacity];
  }

  /** Scans by the current edition, which is right for all but a stored model. */
  public static Atoms scan(String text, int begin, int end) {
    return scan(text, begin, end, Edition.CURRENT);
  }

  /** Scans a stretch of text, in linear time. */
  public static Atoms scan(String text, int begin, int end, Edition edition) {
    Objects.checkFromToIndex(begin, end, text.length());
    Atoms atoms = new Atoms(text, edition, (end - begin) / 4 + 4);
    AtomScanner scanner = new AtomScanner(text, begin, end, edition);
    char[] chars = new char[end - begin];
    text.getChars(begin, end, chars, 0);
    for (int at = 0;
        (at = atoms.addPlainWords(chars, at, begin)) < chars.length;
        at = scanner.position() - begin) {
      scanner.moveTo(begin + at);
      if (scanner.skipBlanks()) {
        int start = scanner.position();
        Kind kind = scanner.next();
        atoms.add(start, scanner.position(), kind, Fingerprint.of(text, start, scanner.position()));
      }
    }
    return atoms;
  }

  /**
   * Takes clean words between spaces, as most atoms are, and returns where something else begins.
   * This loop is all that is hot, and is small enough to be compiled at once.
   */
  private int addPlainWords(char[] chars, int from, int offset) {
    int start = from;
    long letters = 0;
    for (int at = from; at < chars.length; at++) {
      int code = Script.letterCode(chars[at]);
      if (code != 0
          && at - start < Fingerprint.MOST_LETTERS
          && (at == start || !Script.isFinalOnly(chars[at - 1]))) {
        letters = Fingerprint.append(letters, code);
      } else if (chars[at] == ' ') {
        if (at > start) {
          add(offset + start, offset + at, Kind.WORD, letters);
        }
        start = at + 1;
        letters = 0;
      } else {
        break;
      }
    }
    return start;
  }

  private void add(int begin, int end, Kind kind, long print) {
    if (size == kinds.length) {
      bounds = Arrays.copyOf(bounds, 4 * size);
      kinds = Arrays.copyOf(kinds, 2 * size);
      prints = Arrays.copyOf(prints, 2 * size);
    }
    prints[size] = print;
    bounds[2 * size] = begin;
    bounds[2 * size + 1] = end;
    kinds[size++] = (byte) kind.ordinal();
  }

  /** Returns the whole text, of which the scanned stretch may be a part. */
  public String text() {
    return text;
  }

  public String text(int atom) {
    return text.substring(begin(atom), end(atom));
  }

  public Edition edition() {
    return edition;
  }

  public int size() {
    return size;
  }

  public int begin(int atom) {
    return bounds[2 * atom];
  }

  public int end(int atom) {
    return bounds[2 * atom + 1];
  }

  public int length(int atom) {
    return end(atom) - begin(atom);
  }

  public Kind kind(int atom) {
    return KINDS[kinds[atom]];
  }

  /** Returns the {@link Fingerprint} of an atom as it is typed. */
  public long print(int atom) {
    return prints[atom];
  }

  public char firstChar(int atom) {
    return text.charAt(begin(atom));
  }

  /** Whether an atom is the first or has a space before it. */
  public boolean followsSpace(int atom) {
    if (atom == 0) {
      return true;
    }
    for (int i = end(atom - 1); i < begin(atom); i++) {
      if (CharClass.of(text.charAt(i)) == CharClass.SPACE) {
        return true;
      }
    }
    return false;
  }

  /** Counts the line ends before an atom; a paragraph separator or form feed counts as two. */
  public int lineBreaksBefore(int atom) {
    int breaks = 0;
    for (int i = atom == 0 ? begin(0) : end(atom - 1); i < begin(atom); i++) {
      breaks +=
          switch (text.charAt(i)) {
            case '\n', 0x0B, 0x85, 0x2028 -> 1;
            case '\r' -> text.charAt(i + 1) == '\n' ? 0 : 1;
            case '\f', 0x2029 -> 2;
            default -> 0;
          };
    }
    return breaks;
  }
}
