package dev.lafz.sentence;

import dev.lafz.lexicon.WordCounts;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Atoms;
import dev.lafz.text.Script;

/** The atoms of a text being split, and the questions that splitters ask of them. */
final class Passage {
  final Atoms atoms;

  Passage(Atoms atoms) {
    this.atoms = atoms;
  }

  int size() {
    return atoms.size();
  }

  /** Returns an atom's look-up key, or the edge beyond either end. */
  String key(int atom) {
    return atom < 0 || atom >= size()
        ? WordCounts.EDGE
        : WordCounts.placeholder(Keys.key(atoms.text(atom)));
  }

  boolean is(int atom, Atoms.Kind kind) {
    return atom >= 0 && atom < size() && atoms.kind(atom) == kind;
  }

  boolean isPunctuation(int atom) {
    return is(atom, Atoms.Kind.PUNCTUATION);
  }

  /** Whether an atom is punctuation that starts with one of {@code marks}. */
  boolean isOneOf(int atom, String marks) {
    return isPunctuation(atom) && marks.indexOf(atoms.firstChar(atom)) >= 0;
  }

  boolean isTerminal(int atom) {
    return isPunctuation(atom) && Script.isTerminal(atoms.firstChar(atom));
  }

  boolean isQuote(int atom) {
    return isPunctuation(atom) && Script.isQuote(atoms.firstChar(atom));
  }

  boolean isOpeningBracket(int atom) {
    return isOneOf(atom, "([{");
  }

  boolean isClosingBracket(int atom) {
    return isOneOf(atom, ")]}");
  }

  /** Whether the gap before an atom lies between two words, where an unmarked end could be. */
  boolean isBetweenWords(int atom) {
    return is(atom - 1, Atoms.Kind.WORD)
        && !isPunctuation(atom)
        && !is(atom, Atoms.Kind.SYMBOL)
        && atoms.followsSpace(atom);
  }
}
