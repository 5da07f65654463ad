package dev.lafz.sentence.ends;

import dev.lafz.learn.Progress;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.sentence.Unmarked;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.sentence.passage.SentenceModel;
import dev.lafz.sentence.passage.SentenceTrainingData;
import dev.lafz.text.Atoms;
import dev.lafz.text.Edition;
import dev.lafz.text.IntList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Splits at paragraphs, at lines that are not mere wraps, at marks, and where marks are missing.
 *
 * @param judge absent if the model learnt from a list of sentences, and not from paragraphs as they
 *     were typed; then fixed odds decide
 */
public record DefaultSplitter(EndModel model, @Nullable EndJudge judge) implements SentenceModel {
  /** The log-odds that an unmarked end needs when asked for, and when only suspected. */
  private static final double ASKED = 2;

  private static final double SUSPECTED = 1.25;
  private static final double SUSPECTED_UNJUDGED = 0.5;

  /**
   * Where marks are this many atoms apart on average, a stretch with several likely ends is a
   * run-on.
   */
  private static final int RUN_ON_LENGTH = 60;

  private static final int RUN_ON_ENDS = 3;

  public static DefaultSplitter train(SentenceTrainingData data, Progress progress) {
    EndModel model = EndModel.train(data, progress);
    return new DefaultSplitter(
        model,
        data.paragraphs().isEmpty() ? null : EndJudge.train(model, data.paragraphs(), progress));
  }

  public static DefaultSplitter read(ModelInput in) {
    EndModel model = EndModel.read(in);
    return new DefaultSplitter(
        model,
        in.edition() != Edition.FIRST && in.readInt() == 1 ? EndJudge.read(in, model) : null);
  }

  @Override
  public void write(ModelOutput out) {
    model.write(out);
    out.writeInt(judge == null ? 0 : 1);
    if (judge != null) {
      judge.write(out);
    }
  }

  @Override
  public BitSet starts(Passage passage, Unmarked unmarked) {
    return starts(passage, unmarked, judge != null ? judge : Referee.RULES);
  }

  BitSet starts(Passage passage, Unmarked unmarked, Referee referee) {
    BitSet starts = new BitSet(passage.size());
    IntList lineStarts = new IntList();
    lineStarts.add(0);
    for (int atom = 1; atom <= passage.size(); atom++) {
      int breaks = atom == passage.size() ? 2 : passage.atoms.lineBreaksBefore(atom);
      if (breaks > 1) {
        Lines.find(passage, model, lineStarts, atom, starts);
        Marks.find(passage, model, referee, lineStarts.get(0), atom, starts);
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
      // Where a long stretch has no mark, its ends are best chosen together, by the lengths they
      // leave.
      boolean endless =
          to - from > (endsInMark(passage, from, to) ? 2 * RUN_ON_LENGTH : EndJudge.LONGEST_LINE);
      if (unmarked == Unmarked.AUTO && judge != null && !endless) {
        judge.addUnmarked(passage, from, to, referee, starts);
      } else if (unmarked == Unmarked.ON
          || judge != null
          || sparse
          || !endsInMark(passage, from, to)) {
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
    double needed =
        unmarked == Unmarked.ON ? ASKED : judge != null ? SUSPECTED : SUSPECTED_UNJUDGED;
    IntList ends = LikelyEnds.find(passage, model, from, to, needed);
    if (!trusted || ends.size() >= RUN_ON_ENDS) {
      for (int i = 0, next = to; i < ends.size(); i++) {
        // What has no verb of its own is mostly a phrase that was put after the verb before it.
        if (judge == null || unmarked == Unmarked.ON || judge.hasVerb(passage, ends.get(i), next)) {
          next = ends.get(i);
          starts.set(next);
        }
      }
    }
  }

  static boolean endsInMark(Passage passage, int from, int to) {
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
