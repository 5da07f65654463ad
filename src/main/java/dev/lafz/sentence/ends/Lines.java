package dev.lafz.sentence.ends;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.text.Atoms;
import dev.lafz.text.Edition;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/** Tells the line breaks that end a headline, list item or sentence from those that only wrap. */
final class Lines {
  private static final int NARROWEST_COLUMN = 25;
  private static final int WIDEST_COLUMN = 160;
  private static final int WIDEST_VERSE = 70;
  private static final int SHORTEST_VERSE = 4;
  private static final Set<String> NEVER_LAST =
      Script.wordSet("کا کے نے اور کہ یا و لیکن مگر بلکہ اگر جو جس جن ایک اپنے اپنی");
  private static final Set<String> NEVER_FIRST =
      Script.wordSet("کا کی کے کو نے سے تک ہے ہیں تھا تھی تھے گا گی گے والا والی والے");

  private Lines() {}

  /**
   * Sets, in {@code starts}, the lines of a paragraph that begin anew though no mark precedes them.
   */
  static void find(Passage passage, EndModel model, IntList lineStarts, int end, BitSet starts) {
    int width = 0;
    boolean punctuated = false;
    for (int line = 0; line < lineStarts.size(); line++) {
      width =
          Math.max(
              width,
              width(
                  passage,
                  lineStarts.get(line),
                  line + 1 < lineStarts.size() ? lineStarts.get(line + 1) : end));
    }
    for (int atom = lineStarts.get(0); atom < end && !punctuated && lineStarts.size() > 1; atom++) {
      punctuated = passage.isTerminal(atom);
    }
    boolean verse =
        passage.atoms.edition() != Edition.FIRST && isVerse(passage, lineStarts, end, width);
    for (int line = 1; line < lineStarts.size(); line++) {
      int next = lineStarts.get(line);
      // A wrapped line is one on which the next word would hardly have fitted.
      int needed = width(passage, lineStarts.get(line - 1), next) + 1 + passage.atoms.length(next);
      boolean wrapped =
          punctuated
              && width >= NARROWEST_COLUMN
              && width <= WIDEST_COLUMN
              && needed * 5 >= width * 4;
      if (verse || beginsAnew(passage, model, next, wrapped)) {
        starts.set(next);
      }
    }
  }

  /**
   * Lines of verse are short and even, and have no full stop unless it closes a line that rhymes.
   */
  private static boolean isVerse(Passage passage, IntList lineStarts, int end, int widest) {
    if (lineStarts.size() < 2 || widest > WIDEST_VERSE) {
      return false;
    }
    Set<Integer> endings = new HashSet<>();
    boolean stopped = false;
    int rhymes = 0;
    for (int line = 0; line < lineStarts.size(); line++) {
      int from = lineStarts.get(line);
      int to = line + 1 < lineStarts.size() ? lineStarts.get(line + 1) : end;
      if (to - from < SHORTEST_VERSE || width(passage, from, to) * 5 < widest * 3) {
        return false;
      }
      int last = passage.isPunctuation(to - 1) ? to - 2 : to - 1;
      for (int atom = from; atom < to; atom++) {
        if (passage.isOneOf(atom, "۔.")) {
          if (atom < last) {
            return false;
          }
          stopped = true;
        }
      }
      rhymes += endings.add(Vocabulary.suffixHash(passage.key(last), 2)) ? 0 : 1;
    }
    return !stopped || 4 * rhymes >= lineStarts.size();
  }

  private static int width(Passage passage, int from, int to) {
    return passage.atoms.end(to - 1) - passage.atoms.begin(from);
  }

  private static boolean beginsAnew(Passage passage, EndModel model, int next, boolean wrapped) {
    if (passage.isTerminal(next)
        || passage.isClosingBracket(next)
        || passage.isOneOf(next - 1, "،,؛(")) {
      return false;
    }
    boolean bullet =
        passage.isOneOf(next, "•*-–")
            || (passage.is(next, Atoms.Kind.NUMBER) && passage.isOneOf(next + 1, ")۔.-"));
    if (bullet || (passage.isTerminal(next - 1) && !wrapped)) {
      return true;
    }
    if (NEVER_LAST.contains(passage.key(next - 1)) || NEVER_FIRST.contains(passage.key(next))) {
      return false;
    }
    return !wrapped
        || (!passage.isPunctuation(next - 1) && model.odds(passage, next - 1, next) > 2.5);
  }
}
