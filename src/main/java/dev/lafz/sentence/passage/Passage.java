package dev.lafz.sentence.passage;

import dev.lafz.lexicon.WordCounts;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Atoms;
import dev.lafz.text.Script;

/** The atoms of a text being split, and the questions that splitters ask of them. */
public final class Passage {
  public final Atoms atoms;

  public Passage(Atoms atoms) {
    this.atoms = atoms;
  }

  public int size() {
    return atoms.size();
  }

  /** Returns an atom's look-up key, or the edge beyond either end. */
  public String key(int atom) {
    return atom < 0 || atom >= size()
        ? WordCounts.EDGE
        : WordCounts.placeholder(Keys.key(atoms.text(atom), atoms.edition()));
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
    return isPunctuation(atom) && Script.isQuote(atoms.firstChar(atom));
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
