package dev.lafz.pos.published;

import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.PairTable;
import dev.lafz.lexicon.smoothing.Distribution;
import dev.lafz.lexicon.smoothing.NgramCounts;
import dev.lafz.model.ModelOutput;
import dev.lafz.pos.tags.PosMethod;
import dev.lafz.pos.tags.TagLexicon;
import dev.lafz.pos.tags.TagModel;
import dev.lafz.pos.tags.TaggedSentence;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A hidden Markov model of bigram or trigram order. It stores counts, and estimates on loading. */
public final class HmmTagger implements TagModel {
  /**
   * Stands in for the logarithm of zero, so that an impossible sentence still gets its best tags.
   */
  private static final double LOG_ZERO = -200;

  private static final int MAX_TAGS = 250;

  /** Scores this close may come out equal after rounding. */
  private static final double ROUNDING = 1e-6;

  /** How many sightings of a rare word its suffix is worth. */
  private static final double SUFFIX_WEIGHT = 0.5;

  private final TagLexicon lexicon;

  /** Counts of tag triples, the first two packed into one id; the edge is the last tag. */
  private final PairTable triples;

  private final int states;
  private final boolean bigram;
  private final double[] transitions;
  private final Distribution emissions;
  private final int[] tagCounts;
  private final @Nullable SuffixModel suffixes;
  private final Function<String, int[]> candidates;

  public HmmTagger(PosMethod method, TagLexicon lexicon, PairTable triples) {
    this.lexicon = lexicon;
    this.triples = triples;
    states = lexicon.tags() + 1;
    bigram = method.order() == 2;
    if (lexicon.tags() > MAX_TAGS) {
      throw new IllegalArgumentException(
          "an HMM takes at most " + MAX_TAGS + " tags, not " + lexicon.tags());
    }
    transitions = estimateTransitions(method);
    // The outcome after the last word is every unknown word.
    NgramCounts words = new NgramCounts(1, lexicon.words().size() + 1);
    lexicon.forEach((word, tag, count) -> words.add(List.of(tag), word, count));
    emissions = method.estimator().fit(words);
    tagCounts = lexicon.tagCounts(word -> true);
    suffixes = method.suffixes() ? new SuffixModel(lexicon) : null;
    candidates = TagRestriction.candidates(method, lexicon);
  }

  public static HmmTagger train(PosMethod method, TagLexicon lexicon, List<TaggedSentence> keyed) {
    int edge = lexicon.tags();
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (TaggedSentence sentence : keyed) {
      int history = edge * (edge + 1) + edge;
      for (int i = 0; i <= sentence.size(); i++) {
        int tag = i < sentence.size() ? lexicon.index(sentence.tags().get(i)) : edge;
        counts.merge(List.of(history, tag), 1, Integer::sum);
        history = history % (edge + 1) * (edge + 1) + tag;
      }
    }
    return new HmmTagger(method, lexicon, PairTable.of(counts));
  }

  /** Returns another HMM over the same counts. */
  public HmmTagger as(PosMethod method) {
    return new HmmTagger(method, lexicon, triples);
  }

  @Override
  public void write(ModelOutput out) {
    triples.write(out);
  }

  private double[] estimateTransitions(PosMethod method) {
    IntFunction<List<Integer>> history =
        pair ->
            method.order() == 3 ? List.of(pair / states, pair % states) : List.of(pair % states);
    NgramCounts counts = new NgramCounts(method.order() - 1, states);
    double[] logs = new double[states * states * states];
    for (int i = 0; i < logs.length; i++) {
      int count = triples.get(i / states, i % states);
      if (count > 0) {
        counts.add(history.apply(i / states), i % states, count);
      }
    }
    Distribution distribution = method.estimator().fit(counts);
    Arrays.setAll(logs, i -> log(distribution.probability(history.apply(i / states), i % states)));
    return logs;
  }

  private static double log(double probability) {
    return probability > 0 ? StrictMath.log(probability) : LOG_ZERO;
  }

  /** Returns the log-probability of a word under each of its candidate tags, up to a constant. */
  private double[] emissions(String key, int[] tags) {
    int word = lexicon.words().id(key);
    if (suffixes == null || lexicon.count(word) > SuffixModel.RARE) {
      int outcome = word < 0 ? lexicon.words().size() : word;
      return Arrays.stream(tags)
          .mapToDouble(tag -> log(emissions.probability(List.of(tag), outcome)))
          .toArray();
    }
    double[] guess = suffixes.tagProbabilities(key);
    return Arrays.stream(tags)
        .mapToDouble(
            tag ->
                log(
                    (lexicon.count(word, tag) + SUFFIX_WEIGHT * guess[tag])
                        / Math.max(1, tagCounts[tag])))
        .toArray();
  }

  /** Exact Viterbi over pairs of tags. */
  @Override
  public int[] tag(KeyList sentence) {
    String[] keys = sentence.toArray(String[]::new);
    int[] edge = {lexicon.tags()};
    int[][] live = new int[keys.length + 3][];
    Arrays.setAll(live, i -> i < 2 || i == keys.length + 2 ? edge : candidates.apply(keys[i - 2]));
    byte[][] sources = new byte[live.length][];
    double[] best = {0};
    for (int i = 2; i < live.length; i++) {
      sources[i] = new byte[live[i - 1].length * live[i].length];
      best =
          step(
              best,
              live[i - 2],
              live[i - 1],
              live[i],
              i == live.length - 1 ? new double[1] : emissions(keys[i - 2], live[i]),
              sources[i]);
    }
    int current = 0;
    int previous = 0;
    for (int k = 1; k < best.length; k++) {
      previous = best[k] > best[previous] ? k : previous;
    }
    int[] tags = new int[keys.length];
    for (int i = live.length - 1; i > 2; i--) {
      tags[i - 3] = live[i - 1][previous];
      int earlier = sources[i][previous * live[i].length + current] & 0xFF;
      current = previous;
      previous = earlier;
    }
    return tags;
  }

  private double[] step(
      double[] best, int[] firsts, int[] seconds, int[] thirds, double[] emitted, byte[] sources) {
    double[] next = new double[sources.length];
    Arrays.fill(next, Double.NEGATIVE_INFINITY);
    // To a bigram model the first tag is history, so only the best paths to each second one count.
    double[] floors = new double[seconds.length];
    Arrays.fill(floors, Double.NEGATIVE_INFINITY);
    for (int i = 0; bigram && i < best.length; i++) {
      floors[i % seconds.length] = Math.max(floors[i % seconds.length], best[i] - ROUNDING);
    }
    for (int a = 0; a < firsts.length; a++) {
      for (int b = 0; b < seconds.length; b++) {
        int row = (firsts[a] * states + seconds[b]) * states;
        double sofar = best[a * seconds.length + b];
        for (int c = 0; sofar >= floors[b] && c < thirds.length; c++) {
          double score = sofar + transitions[row + thirds[c]] + emitted[c];
          if (score > next[b * thirds.length + c]) {
            next[b * thirds.length + c] = score;
            sources[b * thirds.length + c] = (byte) a;
          }
        }
      }
    }
    return next;
  }
}
