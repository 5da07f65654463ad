package dev.lafz.sentence.ends;

import dev.lafz.sentence.passage.Passage;
import dev.lafz.text.Atoms;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;
import java.util.BitSet;
import java.util.Set;

/** Decides which marks of one paragraph end a sentence. Not thread-safe. */
final class Marks {
  private static final Set<String> CONTINUATIONS =
      Script.wordSet("کا کی کے کو نے سے پر تک کہ والا والی والے وغیرہ کہہ کہتے کہنے");
  private static final Set<String> SPEECH_VERBS =
      Script.wordSet("کہا پوچھا بولا بولی بولے چلایا چلائی پکارا دیا کیا بتایا سوچا");
  private static final Set<String> TITLES =
      Script.wordSet("ڈاکٹر پروفیسر مسٹر مسز Dr Mr Mrs Ms Prof St Jr Sr vs No Ltd Co Inc");

  /** Letter names that are also words, which may end a sentence. */
  private static final Set<String> AMBIGUOUS_LETTERS = Script.wordSet("آئی پی سی جی کے او");

  private static final int LONGEST_ASIDE = 40;
  private static final int LONGEST_SPEECH_TAG = 7;

  private final Passage passage;
  private final EndModel model;
  private final Referee referee;
  private final boolean first;
  private final int end;
  private int sentence;
  private int openQuotes;
  private int asideEnd = -1;

  private Marks(Passage passage, EndModel model, Referee referee, int begin, int end) {
    this.referee = referee;
    this.first = passage.atoms.edition() == Edition.FIRST;
    this.passage = passage;
    this.model = model;
    this.sentence = begin;
    this.end = end;
  }

  /** Sets, in {@code starts}, the atoms of {@code [begin, end)} that follow a marked end. */
  static void find(
      Passage passage, EndModel model, Referee referee, int begin, int end, BitSet starts) {
    Marks marks = new Marks(passage, model, referee, begin, end);
    for (int atom = begin; atom < end; atom++) {
      if (starts.get(atom)) {
        marks.sentence = atom;
      }
      if (passage.isPunctuation(atom) || passage.is(atom, Atoms.Kind.MARKUP)) {
        atom = marks.visit(atom, starts);
      }
    }
  }

  /** Handles a punctuation atom, and returns the last atom that went with it. */
  private int visit(int atom, BitSet starts) {
    if (passage.isQuote(atom)) {
      openQuotes = opensQuote(atom) ? openQuotes + 1 : Math.max(0, openQuotes - 1);
    } else if (passage.isOpeningBracket(atom) && atom > sentence && atom > asideEnd) {
      asideEnd = closingBracket(atom);
    } else if ((passage.isTerminal(atom) || passage.isOneOf(atom, "-")) && atom > sentence) {
      int next = afterClosers(atom + 1);
      if (next < end && next > asideEnd && decide(atom, next)) {
        starts.set(next);
      }
      return next - 1;
    } else if (atom > sentence && Trailers.endsBlock(passage, atom)) {
      int next = afterClosers(atom);
      starts.set(next);
      return next - 1;
    }
    return atom;
  }

  /** Most marks are plain: one full stop or question mark, after a word and before a space. */
  private boolean decide(int mark, int next) {
    if (Trailers.endsBlock(passage, next - 1)) {
      return true;
    }
    boolean byRule = endsSentence(mark, next);
    // A quotation or aside that the sentence goes on from is for the rules to know.
    boolean goesOn = !byRule && (passage.isQuote(next - 1) || passage.isClosingBracket(next - 1));
    boolean plain = passage.isOneOf(mark, "۔.؟?") && passage.atoms.length(mark) == 1;
    return plain || goesOn
        ? byRule
        : referee.ends(passage, new Referee.Point(sentence, mark - 1, next, end, byRule));
  }

  /** Quotes are typed either way round, so spacing tells more than shape. */
  private boolean opensQuote(int atom) {
    boolean spaceBefore = passage.atoms.followsSpace(atom);
    boolean spaceAfter = atom + 1 == end || passage.atoms.followsSpace(atom + 1);
    boolean spacingDecides =
        spaceBefore != spaceAfter
            && (spaceBefore
                ? openQuotes == 0 || !passage.isTerminal(atom - 1)
                : passage.isTerminal(atom - 1) || openQuotes > 0);
    return spacingDecides ? spaceBefore : openQuotes == 0;
  }

  /** Returns the bracket that closes a short aside, inside which no sentence ends; or -1. */
  private int closingBracket(int open) {
    for (int atom = open + 1; atom < Math.min(end, open + LONGEST_ASIDE); atom++) {
      if (passage.isClosingBracket(atom)) {
        return atom;
      }
    }
    return -1;
  }

  /** Passes the further marks, closing quotes, brackets and emoji that belong to an ending. */
  private int afterClosers(int from) {
    int atom = from;
    for (; atom < end && passage.atoms.lineBreaksBefore(atom) == 0; atom++) {
      if (passage.isQuote(atom) && !opensQuote(atom)) {
        openQuotes = Math.max(0, openQuotes - 1);
      } else if (!passage.isTerminal(atom)
          && !passage.isClosingBracket(atom)
          && !Trailers.isEmoji(passage, atom)) {
        int after = first ? atom : Trailers.after(passage, atom, end);
        if (after == atom) {
          break;
        }
        atom = after - 1;
      }
    }
    return atom;
  }

  private boolean endsSentence(int mark, int next) {
    if (passage.isOneOf(next, "،,؛;:")) {
      return false;
    }
    char sign = passage.atoms.firstChar(mark);
    if (sign == '-') {
      return model.oftenEnds(passage.key(mark - 1))
          && !passage.key(mark - 1).equals(passage.key(next))
          && model.odds(passage, mark - 1, next) > -3.5;
    }
    boolean closed =
        passage.isQuote(next - 1)
            || (passage.isClosingBracket(next - 1)
                && (first || !passage.is(next - 2, Atoms.Kind.NUMBER) || next - 1 == asideEnd));
    if (closed && passage.atoms.lineBreaksBefore(next) == 0) {
      boolean aside = next - 1 == asideEnd;
      return !CONTINUATIONS.contains(passage.key(next))
          && !isSpeechTag(next)
          && (!aside || followsFinishedClause());
    }
    if (sign == '…'
        || (passage.atoms.length(mark) > 1 && isDot(mark) && !endsInExclamation(mark))) {
      return model.odds(passage, mark - 1, next) > -3.5
          || (model.oftenEnds(passage.key(mark - 1)) && !CONTINUATIONS.contains(passage.key(next)));
    }
    return isDot(mark)
        ? isFullStop(mark, next)
        : !isVocative(mark) && !CONTINUATIONS.contains(passage.key(next));
  }

  private boolean isDot(int atom) {
    return passage.isOneOf(atom, "۔.");
  }

  private boolean endsInExclamation(int mark) {
    return "!?؟".indexOf(passage.atoms.text().charAt(passage.atoms.end(mark) - 1)) >= 0;
  }

  /** Whether the aside that just closed came after a verb, and so after the sentence proper. */
  private boolean followsFinishedClause() {
    int open = asideEnd;
    while (!passage.isOpeningBracket(open)) {
      open--;
    }
    return model.oftenEnds(passage.key(open - 1));
  }

  /** Whether a few words such as اس نے پوچھا complete the quotation before them. */
  private boolean isSpeechTag(int from) {
    for (int atom = from; atom <= Math.min(end, from + LONGEST_SPEECH_TAG); atom++) {
      if (atom == end || passage.isPunctuation(atom)) {
        String verb = passage.key(atom - 1);
        boolean light = verb.equals("دیا") || verb.equals("کیا");
        return (atom == end || isDot(atom))
            && SPEECH_VERBS.contains(verb)
            && (!light || Script.wordSet("جواب سوال").contains(passage.key(atom - 2)));
      }
    }
    return false;
  }

  private boolean isVocative(int mark) {
    return passage.isOneOf(mark, "!")
        && mark - sentence <= 2
        && !model.oftenEnds(passage.key(mark - 1));
  }

  private boolean isFullStop(int dot, int next) {
    String word = passage.atoms.text(dot - 1);
    if (model.oftenEnds(word) && !Script.isLetterName(word) && word.length() > 1) {
      return true;
    }
    boolean listNumber = dot - 1 == sentence && passage.is(dot - 1, Atoms.Kind.NUMBER);
    return !listNumber && !isAbbreviation(dot, word) && !isDash(dot, next);
  }

  private boolean isAbbreviation(int dot, String word) {
    String key = passage.key(dot - 1);
    if (AMBIGUOUS_LETTERS.contains(key)) {
      boolean dottedBefore = isDot(dot - 2) && Script.isLetterName(passage.key(dot - 3));
      return dottedBefore
          || Script.isLetterName(passage.key(dot - 2))
          || (Script.isLetterName(passage.key(dot + 1))
              && (isDot(dot + 2) || !model.oftenEnds(key)));
    }
    boolean letters =
        passage.is(dot - 1, Atoms.Kind.WORD) || passage.is(dot - 1, Atoms.Kind.FOREIGN);
    boolean initial =
        letters
            && ((word.length() == 1 && !word.equals("آ") && !word.equals("ء"))
                || (word.length() > 2 && word.charAt(word.length() - 2) == '.'));
    return initial
        || Script.isLetterName(key)
        || TITLES.contains(word)
        || passage.is(dot - 1, Atoms.Kind.ACRONYM);
  }

  /** The full stop is a short stroke, and doubles as the dash in pairs of names and in codes. */
  private boolean isDash(int dot, int next) {
    if (!passage.is(dot - 1, Atoms.Kind.WORD)
        || passage.atoms.followsSpace(dot)
        || passage.atoms.lineBreaksBefore(next) > 0) {
      return false;
    }
    String left = passage.key(dot - 1);
    if (!first
        && !passage.atoms.followsSpace(next)
        && !passage.is(next, Atoms.Kind.NUMBER)
        && !model.areOfAKind(left, passage.key(next))) {
      return false;
    }
    return model.areLikeNames(left, passage.is(next, Atoms.Kind.NUMBER) ? left : passage.key(next))
        && model.odds(passage, dot - 1, next) < (first ? -4 : -3);
  }
}
