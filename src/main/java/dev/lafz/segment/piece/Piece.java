package dev.lafz.segment.piece;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.Level;
import dev.lafz.text.CharClass;
import dev.lafz.text.Edition;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of a sentence on its way from typed chunk to morpheme. */
public final class Piece {
  public final int begin;
  public final int end;
  public final Gap before;

  /** The {@link Fingerprint} of the key. */
  public final long print;

  /** Whether this is a run of Urdu letters, the only kind that is ever cut or joined. */
  public final boolean urdu;

  /** Where each letter of the key starts in the text; null when the key is the text itself. */
  private final int @Nullable [] origins;

  /** Null until asked for, if the fingerprint is exact. */
  private @Nullable String key;

  /** The key's id in the dictionary of the model at work. */
  public int id = Vocabulary.UNKNOWN;

  /** The lowest level at which this is one token with the piece before; null if at none. */
  public @Nullable Level joinedFrom;

  /** The spelling of a word that was typed otherwise to fuse with the next. */
  public @Nullable String respelled;

  public Piece(int begin, int end, Gap before, String key, boolean urdu, int @Nullable [] origins) {
    this.begin = begin;
    this.end = end;
    this.before = before;
    this.print = Fingerprint.of(key);
    this.key = key;
    this.urdu = urdu;
    this.origins = origins;
  }

  /** Makes a piece that is typed just as its exact fingerprint spells it, as most are. */
  Piece(int begin, int end, Gap before, long print) {
    this.begin = begin;
    this.end = end;
    this.before = before;
    this.print = print;
    this.urdu = Fingerprint.isWord(print);
    this.origins = null;
  }

  /** Returns the look-up key; of an Urdu piece, its bare normalized letters. */
  public String key() {
    if (key == null) {
      key = Fingerprint.spell(print);
    }
    return key;
  }

  public int length() {
    return key == null ? end - begin : key.length();
  }

  public char firstLetter() {
    return Fingerprint.isWord(print) ? Fingerprint.firstLetter(print) : key().charAt(0);
  }

  public int origin(int letter) {
    return origins == null ? begin + letter : origins[letter];
  }

  /** A ligature cannot be cut, nor a letter from its hamza. */
  public boolean canCutBefore(int letter) {
    return origins == null
        || (origins[letter] > origins[letter - 1]
            && CharClass.of(key().charAt(letter)) == CharClass.LETTER);
  }

  public char lastLetter() {
    return Fingerprint.isWord(print) ? Fingerprint.lastLetter(print) : key().charAt(length() - 1);
  }

  public boolean isJoined() {
    return joinedFrom != null;
  }

  /** Whether the piece before is an Urdu one that this could form a word with. */
  public boolean canJoin() {
    return before != Gap.BREAK;
  }

  /** Makes this part of a complex word with the piece before. */
  public void join() {
    if (joinedFrom == null && canJoin()) {
      joinedFrom = Level.COMPOUND;
    }
  }

  /** Returns the letters {@code [from, to)} as a piece, with the marks that follow them. */
  public Piece slice(String text, int from, int to, Gap gap) {
    int sliceBegin = from == 0 ? begin : origin(from);
    int sliceEnd = to == length() ? end : origin(to);
    while (sliceEnd > sliceBegin + 1 && CharClass.isBlank(text.codePointBefore(sliceEnd))) {
      sliceEnd -= Character.charCount(text.codePointBefore(sliceEnd));
    }
    return new Piece(
        sliceBegin,
        sliceEnd,
        gap,
        key().substring(from, to),
        true,
        origins == null ? null : Arrays.copyOfRange(origins, from, to));
  }

  /** Returns neighbouring Urdu pieces as one, the gaps between them taken for stray. */
  public static Piece merge(List<Piece> pieces) {
    Piece first = pieces.get(0);
    if (pieces.size() == 1) {
      return first;
    }
    StringBuilder key = new StringBuilder();
    IntList origins = new IntList();
    for (Piece piece : pieces) {
      key.append(piece.key());
      for (int letter = 0; letter < piece.length(); letter++) {
        origins.add(piece.origin(letter));
      }
    }
    return new Piece(
        first.begin,
        pieces.get(pieces.size() - 1).end,
        first.before,
        key.toString(),
        true,
        origins.toArray());
  }

  /**
   * Returns the normalized spelling of an atom; a word's end that only a letter's shape shows is a
   * joint.
   */
  public static String typedForm(String atom, Edition edition) {
    String form = Keys.form(atom, edition);
    // A number closes up to its ending.
    boolean number = edition != Edition.FIRST && Character.isDigit(form.charAt(0));
    return number ? form.replace(" ", "") : form.replace(' ', Script.ZWNJ);
  }

  /** Whether the {@link #form} plainly is the text itself. */
  public boolean isAsTyped() {
    return respelled == null && origins == null && (urdu || key == null);
  }

  /** Returns the normalized spelling, diacritics kept and stray spaces closed. */
  public String form(String text, Edition edition) {
    if (respelled != null) {
      return respelled;
    }
    if (urdu && origins == null) {
      return key();
    }
    String typed = text.substring(begin, end);
    if (!urdu) {
      return typedForm(typed, edition);
    }
    StringBuilder closed = new StringBuilder(typed.length());
    for (int i = 0; i < typed.length(); i++) {
      if (!CharClass.isBlank(typed.charAt(i))) {
        closed.append(typed.charAt(i));
      }
    }
    return Keys.form(closed.toString(), edition).replace(" ", "");
  }
}
