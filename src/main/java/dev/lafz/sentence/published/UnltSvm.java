package dev.lafz.sentence.published;

import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.learn.SvmTrainer;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.sentence.Unmarked;
import dev.lafz.sentence.passage.EndStatistics;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.sentence.passage.SentenceModel;
import dev.lafz.sentence.passage.SentenceTrainingData;
import dev.lafz.text.Atoms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** UNLT's support vector machine, which judges each mark and each gap between words. */
public record UnltSvm(EndStatistics statistics, Vocabulary nonFinalWords, LinearModel weights)
    implements SentenceModel {
  private static final double COST = 0.05;
  private static final int MIN_WORD_COUNT = 20;

  public static UnltSvm train(SentenceTrainingData data, Progress progress) {
    EndStatistics statistics = EndStatistics.of(data.statistics(), MIN_WORD_COUNT, false);
    Vocabulary nonFinal = Vocabulary.of(data.nonFinalWords());
    List<Example> examples = new ArrayList<>();
    // A fifth of the sentences in the paper's data have no mark.
    data.forEachPassage(
        sentence -> sentence % 5 == 0,
        (passage, starts) ->
            IntStream.range(1, passage.size())
                .filter(atom -> isCandidate(passage, atom))
                .forEach(
                    atom ->
                        examples.add(
                            Example.of(
                                Features.collect(
                                    out -> describe(passage, atom, statistics, nonFinal, out)),
                                starts.get(atom),
                                1))));
    return new UnltSvm(statistics, nonFinal, SvmTrainer.train(examples, COST, progress));
  }

  public static UnltSvm read(ModelInput in) {
    return new UnltSvm(EndStatistics.read(in), Vocabulary.read(in), LinearModel.read(in, 2));
  }

  @Override
  public void write(ModelOutput out) {
    statistics.write(out);
    nonFinalWords.write(out);
    weights.write(out);
  }

  @Override
  public BitSet starts(Passage passage, Unmarked unmarked) {
    BitSet starts = new BitSet();
    LinearModel.Scores scores = weights.newScores();
    for (int atom = 1; atom < passage.size(); atom++) {
      if (isCandidate(passage, atom)
          && (unmarked != Unmarked.OFF || passage.isTerminal(atom - 1))) {
        describe(passage, atom, statistics, nonFinalWords, scores.clear());
        starts.set(atom, scores.odds() > 0);
      }
    }
    return starts;
  }

  private static boolean isCandidate(Passage passage, int atom) {
    return passage.isTerminal(atom - 1) || passage.isBetweenWords(atom);
  }

  private static void describe(
      Passage passage, int next, EndStatistics statistics, Vocabulary nonFinal, Features out) {
    boolean marked = passage.isTerminal(next - 1);
    int last = marked ? next - 2 : next - 1;
    String before = passage.key(last);
    String after = passage.key(next);
    int mark = marked ? passage.atoms.firstChar(next - 1) : 0;
    out.add(1, mark);
    out.add(2, statistics.endRarity(statistics.words().id(before)));
    out.add(3, statistics.startRarity(statistics.words().id(after)));
    out.add(4, Math.min(8, before.length()));
    out.add(5, Math.min(8, after.length()));
    out.add(6, UnltRules.isInAbbreviation(passage, next - 1) ? 1 : 0);
    out.add(7, passage.is(last, Atoms.Kind.NUMBER) ? mark : -1);
    out.add(8, passage.key(last - 1).hashCode(), before.hashCode());
    out.add(
        9, passage.key(last - 2).hashCode(), passage.key(last - 1).hashCode(), before.hashCode());
    out.add(10, nonFinal.id(before) >= 0 ? 1 : 0);
  }
}
