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
import dev.lafz.text.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Judges from the words alone whether a sentence ends at a point. It finds ends that have no mark,
 * and settles doubtful marks and line breaks.
 */
public final class EndModel {

  private static final CrfTrainer.Settings SETTINGS = new CrfTrainer.Settings(6, 0.3, 1, 0.2, 3);

  /**
   * Few gaps are after a word that often ends a sentence, and of the rest one in so many will do.
   */
  private static final int THINNING = 8;

  private static final int RARE = 5;

  private final EndFeatures describer;
  private final LinearModel weights;
  private final SentenceLengths lengths;

  private EndModel(EndFeatures describer, LinearModel weights, SentenceLengths lengths) {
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
    EndFeatures describer = new EndFeatures(statistics, data.classes().over(statistics.words()));
    List<Example> examples = new ArrayList<>();
    Random random = new Random(1);
    data.forEachPassage(
        sentence -> true,
        (passage, starts) -> {
          for (int next = 1; next < passage.size(); next++) {
            int atom = next;
            boolean telling = starts.get(atom) || oftenEnds(statistics, passage.key(atom - 1));
            if (passage.isBetweenWords(atom) && (telling || random.nextInt(THINNING) == 0)) {
              examples.add(
                  Example.of(
                      Features.collect(out -> describer.add(passage, atom - 1, atom, out)),
                      starts.get(atom),
                      telling ? 1 : THINNING));
            }
          }
        });
    return new EndModel(
        describer,
        CrfTrainer.train(examples, 2, SETTINGS, progress),
        SentenceLengths.of(data.lengths()));
  }

  public static EndModel read(ModelInput in) {
    EndStatistics statistics = EndStatistics.read(in);
    return new EndModel(
        new EndFeatures(statistics, WordClasses.read(in, statistics.words())),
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
    IntList features = new IntList(48);
    describer.add(passage, last, next, features::add);
    return (double) weights.odds(features) / LinearModel.UNIT;
  }

  /**
   * Whether a word often ends a sentence, as finite verbs do: a cheap test before {@link #odds}.
   */
  boolean oftenEnds(String key) {
    return oftenEnds(describer.statistics(), key);
  }

  private static boolean oftenEnds(EndStatistics statistics, String key) {
    int rarity = statistics.endRarity(statistics.words().id(key));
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
    boolean rare = classes.frequency(id(left)) <= RARE || classes.frequency(id(right)) <= RARE;
    return Math.max(classes.frequency(id(left)), classes.frequency(id(right))) <= 12
        && (rare || classes.cluster(id(left), 0) == classes.cluster(id(right), 0));
  }

  /** Whether two words share one of the finer clusters. */
  boolean areOfAKind(String left, String right) {
    int cluster = describer.classes().cluster(id(left), 1);
    return cluster > 0 && cluster == describer.classes().cluster(id(right), 1);
  }

  /** Whether an end between two words is likely enough to ask about where the writer uses marks. */
  boolean mayPart(long left, long right) {
    EndStatistics statistics = describer.statistics();
    int last = statistics.words().id(left);
    int first = statistics.words().id(right);
    int rarity = statistics.endRarity(last);
    return rarity > 0 && rarity <= 4 && !statistics.runOn(last, first);
  }

  int cluster(String key) {
    return describer.classes().cluster(id(key), 0);
  }

  /** Returns the common words among those that often end a sentence. */
  Vocabulary enders() {
    Vocabulary words = describer.statistics().words();
    return Vocabulary.of(
        IntStream.range(0, words.size())
            .filter(id -> describer.classes().frequency(id) > RARE)
            .mapToObj(words::word)
            .filter(this::oftenEnds)
            .toList());
  }

  private int id(String key) {
    return describer.statistics().words().id(key);
  }
}
