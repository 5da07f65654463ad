package dev.lafz.sentence.ends;

import dev.lafz.model.ModelOutput;
import dev.lafz.sentence.Unmarked;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.sentence.passage.SentenceModel;
import dev.lafz.text.Atoms;
import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Splits at paragraphs, at lines that are not mere wraps, at marks, and where marks are missing.
 */
public record DefaultSplitter(EndModel model) implements SentenceModel {
  /** The log-odds that an unmarked end needs when asked for, and when only suspected. */
  private static final double ASKED = 2;

  private static final double SUSPECTED = 0.5;

  /**
   * Where marks are this many atoms apart on average, a stretch with several likely ends is a
   * run-on.
   */
  private static final int RUN_ON_LENGTH = 60;

  private static final int RUN_ON_ENDS = 3;

  @Override
  public void write(ModelOutput out) {
    model.write(out);
  }

  @Override
  public BitSet starts(Passage passage, Unmarked unmarked) {
    BitSet starts = new BitSet(passage.size());
    IntList lineStarts = new IntList();
    lineStarts.add(0);
    for (int atom = 1; atom <= passage.size(); atom++) {
      int breaks = atom == passage.size() ? 2 : passage.atoms.lineBreaksBefore(atom);
      if (breaks > 1) {
        Lines.find(passage, model, lineStarts, atom, starts);
        Marks.find(passage, model, lineStarts.get(0), atom, starts);
        starts.set(atom);
        lineStarts.clear();
      }
      if (breaks > 0) {
        lineStarts.add(atom);
      }
    }
    boolean sparse = passage.size() > RUN_ON_LENGTH * (long) starts.cardinality();
    for (int from = 0, to; unmarked != Unmarked.OFF && from < passage.size(); from = to) {
      to = starts.nextSetBit(from + 1);
      if (unmarked == Unmarked.ON || sparse || !endsInMark(passage, from, to)) {
        addUnmarked(passage, from, to, unmarked, starts);
      }
    }
    starts.clear(passage.size());
    return starts;
  }

  private void addUnmarked(Passage passage, int from, int to, Unmarked unmarked, BitSet starts) {
    boolean trusted = unmarked == Unmarked.AUTO && endsInMark(passage, from, to);
    if (trusted && to - from < RUN_ON_LENGTH) {
      return;
    }
    IntList ends =
        LikelyEnds.find(passage, model, from, to, unmarked == Unmarked.ON ? ASKED : SUSPECTED);
    if (!trusted || ends.size() >= RUN_ON_ENDS) {
      Arrays.stream(ends.toArray()).forEach(starts::set);
    }
  }

  private static boolean endsInMark(Passage passage, int from, int to) {
    for (int atom = to - 1;
        atom >= from && (passage.isPunctuation(atom) || passage.is(atom, Atoms.Kind.SYMBOL));
        atom--) {
      if (passage.isTerminal(atom) || passage.isOneOf(atom, "-:")) {
        return true;
      }
    }
    return false;
  }
}
