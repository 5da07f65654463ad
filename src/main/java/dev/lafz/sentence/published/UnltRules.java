package dev.lafz.sentence.published;

import dev.lafz.model.ModelOutput;
import dev.lafz.sentence.Unmarked;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.sentence.passage.SentenceModel;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;
import java.util.BitSet;

/** The two untrained splitters of UNLT (Shafi and others, 2021). */
public enum UnltRules implements SentenceModel {
  /** The baseline: every full stop, question mark, exclamation mark and double quote. */
  PUNCTUATION,
  /** The paper's five rules. Dates and hyphenated numbers are already single atoms. */
  RULES;

  private static final int EXCLAMATION_REACH = 9;

  @Override
  public void write(ModelOutput out) {}

  @Override
  public BitSet starts(Passage passage, Unmarked unmarked) {
    BitSet starts = new BitSet();
    int sentence = 0;
    for (int atom = 0; atom + 1 < passage.size(); atom++) {
      boolean ends =
          this == PUNCTUATION
              ? passage.isOneOf(atom, "۔؟!\"”")
              : endsByRule(passage, atom, sentence);
      if (ends) {
        sentence = atom + 1;
        starts.set(sentence);
      }
    }
    return starts;
  }

  private static boolean endsByRule(Passage passage, int atom, int sentence) {
    if (passage.isOneOf(atom, "\"”")) {
      return isClosingQuote(passage, atom);
    }
    if (passage.isOneOf(atom, "!")) {
      return passage.atoms.begin(atom) - passage.atoms.begin(sentence) > EXCLAMATION_REACH;
    }
    return passage.isOneOf(atom, "۔؟")
        && !isClosingQuote(passage, atom + 1)
        && !isInAbbreviation(passage, atom);
  }

  /** The paper's third rule. The first edition applies it across a space too. */
  private static boolean isClosingQuote(Passage passage, int atom) {
    return passage.isOneOf(atom, "\"”")
        && passage.isOneOf(atom - 1, "۔؟")
        && (!passage.atoms.followsSpace(atom) || passage.atoms.edition() == Edition.FIRST);
  }

  /** Whether a full stop follows a letter name and has another letter's stop on either side. */
  static boolean isInAbbreviation(Passage passage, int stop) {
    return passage.isOneOf(stop, "۔")
        && Script.isLetterName(passage.key(stop - 1))
        && ((passage.isOneOf(stop + 2, "۔") && Script.isLetterName(passage.key(stop + 1)))
            || (passage.isOneOf(stop - 2, "۔") && Script.isLetterName(passage.key(stop - 3))));
  }
}
