package dev.lafz.sentence.passage;

import dev.lafz.lexicon.WordCounts;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Atoms;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.Set;

/** The atoms of a text being split, and the questions that splitters ask of them. */
public final class Passage {
  private static final Set<String> QUOTE_ENTITIES =
      Script.wordSet("&quot; &apos; &#34; &#39; &ldquo; &rdquo; &lsquo; &rsquo; &laquo; &raquo;");

  public final Atoms atoms;

  public Passage(Atoms atoms) {
    this.atoms = atoms;
  }

  public int size() {
    return atoms.size();
  }

  /** Returns an atom's look-up key, or the edge beyond either end. */
  public String key(int atom) {
    if (atom < 0 || atom >= size()) {
      return WordCounts.EDGE;
    }
    String typed = atoms.text(atom);
    return Keys.isKey(atoms.print(atom), atoms.edition())
        ? typed
        : WordCounts.placeholder(Keys.key(typed, atoms.edition()));
  }

  /** Returns the fingerprint of an atom's key, mostly without making a string. */
  public long print(int atom) {
    long typed = atoms.print(atom);
    return Keys.isKey(typed, atoms.edition()) ? typed : Fingerprint.of(key(atom));
  }

  /** Whether an atom starts with some characters. */
  public boolean startsWith(int atom, String start) {
    return atom >= 0
        && atom < size()
        && atoms.length(atom) >= start.length()
        && atoms.text().startsWith(start, atoms.begin(atom));
  }

  public boolean is(int atom, Atoms.Kind kind) {
    return atom >= 0 && atom < size() && atoms.kind(atom) == kind;
  }

  public boolean isPunctuation(int atom) {
    return is(atom, Atoms.Kind.PUNCTUATION);
  }

  /** Whether an atom is punctuation that starts with one of {@code marks}. */
  public boolean isOneOf(int atom, String marks) {
    return isPunctuation(atom) && marks.indexOf(atoms.firstChar(atom)) >= 0;
  }

  public boolean isTerminal(int atom) {
    return isPunctuation(atom) && Script.isTerminal(atoms.firstChar(atom));
  }

  public boolean isQuote(int atom) {
    return isPunctuation(atom)
        ? Script.isQuote(atoms.firstChar(atom))
        : is(atom, Atoms.Kind.MARKUP) && QUOTE_ENTITIES.contains(atoms.text(atom));
  }

  public boolean isOpeningBracket(int atom) {
    return isOneOf(atom, "([{");
  }

  public boolean isClosingBracket(int atom) {
    return isOneOf(atom, ")]}");
  }

  /** Whether the gap before an atom lies between two words, where an unmarked end could be. */
  public boolean isBetweenWords(int atom) {
    return is(atom - 1, Atoms.Kind.WORD)
        && !isPunctuation(atom)
        && !is(atom, Atoms.Kind.SYMBOL)
        && atoms.followsSpace(atom);
  }
}
