package dev.lafz.sentence.ends;

import dev.lafz.sentence.passage.Passage;
import dev.lafz.text.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the unmarked ends of a stretch together: each by the words around it, and all by the
 * lengths of the sentences that they leave.
 */
final class LikelyEnds {
  private static final int SHORTEST_SENTENCE = 3;

  /** No lengths make up for odds this far short. */
  private static final double HOPELESS = -4;

  /** An end is linked to one of so many before it, which keeps the search linear. */
  private static final int REACH = 24;

  /** The best way to cut the text up to an atom that starts a sentence. */
  private record Cut(int atom, double score, @Nullable Cut previous) {}

  private LikelyEnds() {}

  /** Returns the atoms inside {@code (from, to)} that start a sentence, last first. */
  static IntList find(Passage passage, EndModel model, int from, int to, double neededOdds) {
    List<Cut> cuts = new ArrayList<>(List.of(new Cut(from, 0, null)));
    for (int atom = from + SHORTEST_SENTENCE; atom + SHORTEST_SENTENCE <= to; atom++) {
      if (passage.isBetweenWords(atom) && model.mayEnd(passage.key(atom - 1))) {
        double gain = model.odds(passage, atom - 1, atom) - neededOdds;
        if (gain > HOPELESS) {
          cuts.add(best(cuts, atom, gain, model.lengths()));
        }
      }
    }
    IntList ends = new IntList();
    for (Cut cut = best(cuts, to, 0, model.lengths()).previous();
        cut != null && cut.atom() > from;
        cut = cut.previous()) {
      ends.add(cut.atom());
    }
    return ends;
  }

  private static Cut best(List<Cut> cuts, int atom, double gain, SentenceLengths lengths) {
    Cut best = link(cuts.get(0), atom, gain, lengths);
    for (Cut previous : cuts.subList(Math.max(0, cuts.size() - REACH), cuts.size())) {
      Cut cut = link(previous, atom, gain, lengths);
      if (atom - previous.atom() >= SHORTEST_SENTENCE && cut.score() > best.score()) {
        best = cut;
      }
    }
    return best;
  }

  private static Cut link(Cut previous, int atom, double gain, SentenceLengths lengths) {
    return new Cut(
        atom, previous.score() + gain + lengths.plausibility(atom - previous.atom()), previous);
  }
}
