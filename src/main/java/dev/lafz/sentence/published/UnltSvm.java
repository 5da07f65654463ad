package dev.lafz.sentence.published;

import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.learn.SvmTrainer;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.model.ModelStore;
import dev.lafz.sentence.Unmarked;
import dev.lafz.sentence.passage.EndStatistics;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.sentence.passage.SentenceModel;
import dev.lafz.sentence.passage.SentenceTrainingData;
import dev.lafz.text.Atoms;
import dev.lafz.text.Edition;
import dev.lafz.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * UNLT's support vector machine, which judges each mark and each gap between words.
 *
 * @param nonFinalWords words whose usual part of speech cannot end a sentence
 */
public record UnltSvm(
    EndStatistics statistics, Vocabulary nonFinalWords, LinearModel weights, Edition edition)
    implements SentenceModel {
  // The feature templates. Stored models depend on their numbers.
  private static final int MARK = 1;
  private static final int END_PROBABILITY = 2;
  private static final int START_PROBABILITY = 3;
  private static final int LENGTH_BEFORE = 4;
  private static final int LENGTH_AFTER = 5;
  private static final int ABBREVIATION = 6;
  private static final int NUMERAL = 7;
  private static final int BIGRAM = 8;
  private static final int TRIGRAM = 9;
  private static final int NON_FINAL_TAG = 10;
  private static final int PRODUCT = 11;

  private static final double COST = 0.05;
  private static final int MIN_WORD_COUNT = 20;
  private static final int LONGEST_WORD = 8;

  /** In the paper's data, one sentence in so many has no mark. */
  private static final int SENTENCES_PER_UNMARKED = 5;

  /** Marks that are this many atoms apart on average show a writer who leaves them out. */
  private static final int RUN_ON_LENGTH = 60;

  private static final ModelStore<UnltSvm> STORE =
      new ModelStore<>("sentences", (manifest, in) -> read(in));

  /** Trains a model. Data that tells no parts of speech gets those of the shipped model. */
  public static UnltSvm train(SentenceTrainingData data, Progress progress) {
    EndStatistics statistics = EndStatistics.of(data.statistics(), MIN_WORD_COUNT, false);
    Vocabulary nonFinal =
        data.nonFinalWords().isEmpty()
            ? STORE.shipped("sentences-unlt-svm").nonFinalWords
            : Vocabulary.of(data.nonFinalWords());
    List<Example> examples = new ArrayList<>();
    data.forEachPassage(
        marksToDrop(data.documents())::get,
        (passage, starts) -> {
          for (int atom = 1; atom < passage.size(); atom++) {
            if (passage.isTerminal(atom - 1) || passage.isBetweenWords(atom)) {
              IntList features = new IntList();
              addKernel(describe(passage, atom, statistics, nonFinal), features::add);
              examples.add(Example.of(features.toArray(), starts.get(atom), 1));
            }
          }
        });
    return new UnltSvm(
        statistics, nonFinal, SvmTrainer.train(examples, COST, progress), Edition.CURRENT);
  }

  /** Picks sentences to lose their marks, so that with those that have none they are a fifth. */
  static BitSet marksToDrop(List<List<String>> documents) {
    BitSet dropped = new BitSet();
    int seen = 0;
    int unmarked = 0;
    for (String sentence : documents.stream().flatMap(List::stream).toList()) {
      if (!endsInMark(sentence) || SENTENCES_PER_UNMARKED * unmarked <= seen) {
        dropped.set(seen);
        unmarked++;
      }
      seen++;
    }
    return dropped;
  }

  /** Whether a sentence's last visible character is one that can end it. */
  public static boolean endsInMark(String sentence) {
    return SentenceTrainingData.withoutFinalMark(sentence).length() < sentence.strip().length();
  }

  public static UnltSvm read(ModelInput in) {
    return new UnltSvm(
        EndStatistics.read(in), Vocabulary.read(in), LinearModel.read(in, 2), in.edition());
  }

  @Override
  public void write(ModelOutput out) {
    statistics.write(out);
    nonFinalWords.write(out);
    weights.write(out);
  }

  @Override
  public BitSet starts(Passage passage, Unmarked unmarked) {
    LinearModel.Scores scores = weights.newScores();
    BitSet starts = new BitSet();
    for (int atom = 1; atom < passage.size(); atom++) {
      starts.set(atom, passage.isTerminal(atom - 1) && isStart(passage, atom, scores));
    }
    for (int atom = firstDoubtful(passage, starts, unmarked); atom < passage.size(); atom++) {
      if (passage.isBetweenWords(atom)) {
        starts.set(atom, isStart(passage, atom, scores));
      }
    }
    return starts;
  }

  /** Returns the atom from which on ends without a mark are looked for. */
  private int firstDoubtful(Passage passage, BitSet marked, Unmarked unmarked) {
    if (unmarked == Unmarked.OFF) {
      return passage.size();
    }
    boolean runOn = passage.size() > RUN_ON_LENGTH * (marked.cardinality() + 1L);
    if (unmarked == Unmarked.ON || runOn || edition == Edition.FIRST) {
      return 1;
    }
    return passage.isPunctuation(passage.size() - 1)
        ? passage.size()
        : Math.max(1, marked.length());
  }

  private boolean isStart(Passage passage, int atom, LinearModel.Scores scores) {
    int[] features = describe(passage, atom, statistics, nonFinalWords);
    if (edition == Edition.FIRST) {
      Arrays.stream(features).forEach(scores.clear()::add);
    } else {
      addKernel(features, scores.clear());
    }
    return scores.odds() > 0;
  }

  /** A polynomial kernel of degree two, spelled out: each feature, and each pair of them. */
  private static void addKernel(int[] features, Features out) {
    for (int i = 0; i < features.length; i++) {
      out.add(features[i]);
      for (int j = 0; j < i; j++) {
        out.add(PRODUCT, features[i], features[j]);
      }
    }
  }

  private static int[] describe(
      Passage passage, int next, EndStatistics statistics, Vocabulary nonFinal) {
    boolean marked = passage.isTerminal(next - 1);
    int last = marked ? next - 2 : next - 1;
    String before = passage.key(last);
    String after = passage.key(next);
    int earlier = passage.key(last - 1).hashCode();
    int mark = marked ? passage.atoms.firstChar(next - 1) : 0;
    IntList features = new IntList();
    Features out = features::add;
    out.add(MARK, mark);
    out.add(END_PROBABILITY, statistics.endRarity(statistics.words().id(before)));
    out.add(START_PROBABILITY, statistics.startRarity(statistics.words().id(after)));
    out.add(LENGTH_BEFORE, Math.min(LONGEST_WORD, before.length()));
    out.add(LENGTH_AFTER, Math.min(LONGEST_WORD, after.length()));
    out.add(ABBREVIATION, UnltRules.isInAbbreviation(passage, next - 1) ? 1 : 0);
    out.add(NUMERAL, passage.is(last, Atoms.Kind.NUMBER) ? mark : -1);
    out.add(BIGRAM, earlier, before.hashCode());
    out.add(TRIGRAM, passage.key(last - 2).hashCode(), earlier, before.hashCode());
    out.add(NON_FINAL_TAG, nonFinal.id(before) >= 0 ? 1 : 0);
    return features.toArray();
  }
}
