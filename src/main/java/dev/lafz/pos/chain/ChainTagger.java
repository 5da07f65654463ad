package dev.lafz.pos.chain;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.learn.Viterbi;
import dev.lafz.learn.Window;
import dev.lafz.learn.WordCache;
import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.Prefetch;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.pos.tags.CleTagset;
import dev.lafz.pos.tags.Shape;
import dev.lafz.pos.tags.TagLexicon;
import dev.lafz.pos.tags.TagModel;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * The plain CRF, and with word classes the default tagger of format 1. Each word's candidate tags
 * and its scores for the positions around it are worked out once; a token with a single candidate,
 * as half of them are, then costs nothing more.
 */
public final class ChainTagger implements TagModel {
  private static final CrfTrainer.Settings SETTINGS = new CrfTrainer.Settings(16, 0.1, 0.3, 0.2, 2);

  /**
   * A word takes the tags it was seen with, and those within a beam, which narrows once it is well
   * known.
   */
  private static final int WELL_KNOWN = 15;

  private static final int BEAM = 4 * LinearModel.UNIT;

  /**
   * A lead in the window that the transitions, and one that the pairs of words, hardly ever
   * overturn.
   */
  private static final int CLOSE = 9 * LinearModel.UNIT / 2;

  private static final int PAIRS = 9 * LinearModel.UNIT / 4;

  @SuppressWarnings("ArrayRecordComponent") // Never compared; a record for its final fields.
  private record Entry(TagFeatures.Summary summary, int[] candidates, byte[] scores) {}

  private final TagLexicon lexicon;
  private final TagFeatures features;
  private final LinearModel weights;

  /** For each {@link Shape}, its tag plus one, or 0 if the model must decide. */
  private final int[] closedTags;

  private final WordCache<Entry> entries;
  private final Entry edge;

  private ChainTagger(
      TagLexicon lexicon, WordClasses classes, LinearModel weights, int[] closedTags) {
    this.lexicon = lexicon;
    this.features = new TagFeatures(classes);
    this.weights = weights;
    this.closedTags = closedTags;
    entries = new WordCache<>(classes.words(), this::entry, Entry[]::new);
    edge = entries.get(WordCounts.EDGE);
  }

  /** Trains a plain CRF on keyed sentences. */
  public static ChainTagger train(
      TagLexicon lexicon, List<TaggedSentence> sentences, Progress progress) {
    WordClasses classes =
        WordClasses.none()
            .with(sentences.stream().flatMap(sentence -> sentence.words().stream()).toList());
    TagFeatures features = new TagFeatures(classes);
    List<Example> examples =
        sentences.parallelStream()
            .map(
                sentence ->
                    Example.of(
                        describe(features, sentence.words()), lexicon.indexes(sentence.tags()), 1))
            .toList();
    return new ChainTagger(
        lexicon,
        classes,
        CrfTrainer.train(examples, lexicon.tags(), SETTINGS, progress),
        closedTags(lexicon));
  }

  private static int[][] describe(TagFeatures features, List<String> keys) {
    IntFunction<String> key = i -> i < 0 || i >= keys.size() ? WordCounts.EDGE : keys.get(i);
    IntUnaryOperator id = i -> features.classes().words().id(key.apply(i));
    IntFunction<TagFeatures.Summary> summary =
        i -> features.summarize(key.apply(i), id.applyAsInt(i));
    int[][] described = new int[keys.size()][];
    Arrays.setAll(
        described,
        i ->
            Features.collect(
                out -> {
                  Window.forEachOffset(
                      offset ->
                          features.addWord(
                              key.apply(i + offset), id.applyAsInt(i + offset), offset, out));
                  TagFeatures.addPairs(
                      summary.apply(i - 1), summary.apply(i), summary.apply(i + 1), out);
                }));
    return described;
  }

  /**
   * CLE's tagset fixes the closed shapes; in any other, a shape is closed if it nearly always has
   * one tag.
   */
  private static int[] closedTags(TagLexicon lexicon) {
    return Arrays.stream(Shape.values())
        .mapToInt(
            shape -> {
              if (CleTagset.covers(lexicon.tagset())) {
                return Math.max(-1, lexicon.index(shape.cleTag)) + 1;
              }
              int[] counts =
                  lexicon.tagCounts(word -> Shape.of(lexicon.words().word(word)) == shape);
              int best = lexicon.likeliest(tag -> counts[tag]);
              return shape != Shape.WORD && counts[best] * 50L > 49L * Arrays.stream(counts).sum()
                  ? best + 1
                  : 0;
            })
        .toArray();
  }

  public static ChainTagger read(ModelInput in, TagLexicon lexicon) {
    return new ChainTagger(
        lexicon,
        WordClasses.read(in, Vocabulary.read(in)),
        LinearModel.read(in, lexicon.tags()),
        in.readInts(Shape.values().length, lexicon.tags() + 1));
  }

  @Override
  public void write(ModelOutput out) {
    features.classes().words().write(out);
    features.classes().write(out);
    weights.write(out);
    out.writeInts(closedTags);
  }

  private Entry entry(String key, int id) {
    byte[] scores = Window.table(weights, (offset, out) -> features.addWord(key, id, offset, out));
    return new Entry(features.summarize(key, id), candidates(key, scores), scores);
  }

  private int[] candidates(String key, byte[] scores) {
    int closed = closedTags[Shape.of(key).ordinal()];
    if (closed > 0) {
      return new int[] {closed - 1};
    }
    int word = lexicon.words().id(key);
    int sightings = lexicon.count(word);
    // Inside an acronym, a letter's name is nothing like the common word that it also is.
    int beam = Script.isLetterName(key) ? 2 * BEAM : sightings < WELL_KNOWN ? BEAM : BEAM / 2;
    IntList candidates = new IntList();
    for (int tag = 0; tag < lexicon.tags(); tag++) {
      if (Window.score(scores, 0, tag, lexicon.tags()) >= -beam
          || lexicon.count(word, tag) * 200L > sightings) {
        candidates.add(tag);
      }
    }
    return candidates.toArray();
  }

  @Override
  public int[] tag(KeyList keys) {
    Entry[] window = entries.window(keys, edge);
    long touched = 0;
    for (Entry entry : window) {
      touched += entry.candidates().length + Window.touch(entry.scores(), weights.labels());
    }
    Prefetch.keep(touched);
    Viterbi viterbi = new Viterbi(weights, keys.size());
    int[] scores = new int[weights.labels()];
    for (int i = Window.REACH; i < keys.size() + Window.REACH; i++) {
      int[] candidates = window[i].candidates();
      if (candidates.length == 1) {
        viterbi.offer(candidates[0], 0);
      } else {
        offerContenders(window, i, scores, viterbi);
      }
      viterbi.advance();
    }
    return viterbi.finish();
  }

  /** Scores the candidates by their window; only if several stay close do pairs of words count. */
  private static void offerContenders(Entry[] window, int centre, int[] scores, Viterbi viterbi) {
    int[] candidates = window[centre].candidates();
    int best = Integer.MIN_VALUE / 2;
    int second = best;
    for (int k = 0; k < candidates.length; k++) {
      int score = 0;
      for (int offset = -Window.REACH; offset <= Window.REACH; offset++) {
        score +=
            Window.score(window[centre + offset].scores(), offset, candidates[k], scores.length);
      }
      scores[k] = score;
      second = Math.max(second, Math.min(best, score));
      best = Math.max(best, score);
    }
    if (best - second < PAIRS) {
      TagFeatures.addPairs(
          window[centre - 1].summary(),
          window[centre].summary(),
          window[centre + 1].summary(),
          viterbi);
    }
    for (int k = 0; k < candidates.length; k++) {
      if (best - scores[k] < CLOSE) {
        viterbi.offer(candidates[k], scores[k]);
      }
    }
  }
}
