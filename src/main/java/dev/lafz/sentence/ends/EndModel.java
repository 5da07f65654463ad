package dev.lafz.sentence.ends;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.sentence.passage.EndStatistics;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.sentence.passage.SentenceTrainingData;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Judges from the words alone whether a sentence ends at a point. It finds ends that have no mark,
 * and settles doubtful marks and line breaks.
 */
public final class EndModel {
  private static final int REACH = 3;
  private static final CrfTrainer.Settings SETTINGS = new CrfTrainer.Settings(6, 0.3, 1, 0.2, 3);

  /** The model's features, which training needs before there are weights. */
  private record Describer(EndStatistics statistics, WordClasses classes) {
    void add(Passage passage, int last, int next, Features out) {
      String[] keys = new String[2 * REACH];
      int[] ids = new int[keys.length];
      int[] words = new int[keys.length];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = passage.key(i < REACH ? last - REACH + 1 + i : next + i - REACH);
        ids[i] = statistics.words().id(keys[i]);
        words[i] = keys[i].hashCode();
        out.add(1, i, words[i]);
        out.add(2, i, classes.cluster(ids[i], 0));
        out.add(3, i, classes.cluster(ids[i], 2));
      }
      for (int i = 1; i < keys.length; i++) {
        out.add(4, i, words[i - 1], words[i]);
        out.add(5, i, classes.cluster(ids[i - 1], 1), classes.cluster(ids[i], 1));
      }
      int left = ids[REACH - 1];
      int right = ids[REACH];
      out.add(6, classes.cluster(left, 0), words[REACH]);
      out.add(7, words[REACH - 1], classes.cluster(right, 1));
      out.add(8, classes.cluster(ids[REACH - 2], 1), words[REACH - 1]);
      out.add(9, words[REACH], classes.cluster(ids[REACH + 1], 1));
      out.add(10, statistics.endRarity(left));
      out.add(11, statistics.startRarity(right));
      out.add(12, statistics.endRarity(left), statistics.startRarity(right));
      out.add(13, statistics.directness(left, right));
      String ending = keys[REACH - 1];
      out.add(14, Vocabulary.suffixHash(ending, 2));
      out.add(15, Vocabulary.suffixHash(ending, 3));
      out.add(16, statistics.endRarity(right), statistics.endRarity(left));
    }
  }

  private final Describer describer;
  private final LinearModel weights;
  private final SentenceLengths lengths;

  private EndModel(Describer describer, LinearModel weights, SentenceLengths lengths) {
    this.describer = describer;
    this.weights = weights;
    this.lengths = lengths;
  }

  public static EndModel train(SentenceTrainingData data, Progress progress) {
    WordCounts counts = data.statistics().toCounts();
    // Words that only the clusters know get an id too, though not the statistics of common ones.
    Vocabulary clustered = data.classes().words();
    IntStream.range(0, clustered.size())
        .filter(id -> data.classes().frequency(id) > 2 && counts.count(clustered.word(id)) < 3)
        .forEach(id -> counts.add(clustered.word(id), 3));
    EndStatistics statistics = EndStatistics.of(WordStatistics.of(counts, 1, 2), 3, true);
    Describer describer = new Describer(statistics, data.classes().over(statistics.words()));
    List<Example> examples = new ArrayList<>();
    data.forEachPassage(
        sentence -> true,
        (passage, starts) ->
            IntStream.range(1, passage.size())
                .filter(passage::isBetweenWords)
                .forEach(
                    atom ->
                        examples.add(
                            Example.of(
                                Features.collect(
                                    out -> describer.add(passage, atom - 1, atom, out)),
                                starts.get(atom),
                                1))));
    return new EndModel(
        describer,
        CrfTrainer.train(examples, 2, SETTINGS, progress),
        SentenceLengths.of(data.lengths()));
  }

  public static EndModel read(ModelInput in) {
    EndStatistics statistics = EndStatistics.read(in);
    return new EndModel(
        new Describer(statistics, WordClasses.read(in, statistics.words())),
        LinearModel.read(in, 2),
        SentenceLengths.read(in));
  }

  void write(ModelOutput out) {
    describer.statistics().write(out);
    describer.classes().write(out);
    weights.write(out);
    lengths.write(out);
  }

  SentenceLengths lengths() {
    return lengths;
  }

  /**
   * Returns the log-odds that a sentence ends with atom {@code last} and another begins at {@code
   * next}.
   */
  double odds(Passage passage, int last, int next) {
    LinearModel.Scores scores = weights.newScores();
    describer.add(passage, last, next, scores);
    return (double) scores.odds() / LinearModel.UNIT;
  }

  /**
   * Whether a word often ends a sentence, as finite verbs do: a cheap test before {@link #odds}.
   */
  boolean oftenEnds(String key) {
    int rarity = describer.statistics().endRarity(id(key));
    return rarity > 0 && rarity <= 5;
  }

  /** Whether a word could end a sentence at all, as far as the statistics tell. */
  boolean mayEnd(String key) {
    int rarity = describer.statistics().endRarity(id(key));
    return rarity > -4 && rarity <= 9;
  }

  /** Whether two words are of a kind, or one is rare enough to be a name. */
  boolean areLikeNames(String left, String right) {
    WordClasses classes = describer.classes();
    boolean rare = classes.frequency(id(left)) <= 5 || classes.frequency(id(right)) <= 5;
    return Math.max(classes.frequency(id(left)), classes.frequency(id(right))) <= 12
        && (rare || classes.cluster(id(left), 0) == classes.cluster(id(right), 0));
  }

  private int id(String key) {
    return describer.statistics().words().id(key);
  }
}
