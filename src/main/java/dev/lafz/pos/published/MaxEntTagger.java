package dev.lafz.pos.published;

import static java.util.Objects.requireNonNull;

import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.GisTrainer;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelOutput;
import dev.lafz.pos.tags.PosMethod;
import dev.lafz.pos.tags.Shape;
import dev.lafz.pos.tags.TagLexicon;
import dev.lafz.pos.tags.TagModel;
import dev.lafz.pos.tags.TaggedSentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * UNLT's maximum-entropy tagger: five words, two earlier tags and a number feature; beam search.
 */
public record MaxEntTagger(LinearModel weights, boolean affixes, Function<String, int[]> candidates)
    implements TagModel {
  // The feature templates. Stored models depend on their numbers.
  private static final int WORD = 1;
  private static final int PREVIOUS_TAG = 2;
  private static final int PREVIOUS_TAGS = 3;
  private static final int NUMBER = 4;
  private static final int PREFIX = 5;
  private static final int SUFFIX = 6;

  private static final int ITERATIONS = 100;
  private static final double PRIOR_VARIANCE = 1;
  private static final int LONGEST_AFFIX = 4;
  private static final int BEAM = 5;

  /** A tag sequence, last tag first. */
  private record Path(int tag, double logProbability, @Nullable Path before) {}

  public static MaxEntTagger of(PosMethod method, TagLexicon lexicon, LinearModel weights) {
    return new MaxEntTagger(weights, method.suffixes(), TagRestriction.candidates(method, lexicon));
  }

  public static MaxEntTagger train(
      PosMethod method, TagLexicon lexicon, List<TaggedSentence> keyed, Progress progress) {
    List<Example> examples = new ArrayList<>();
    for (TaggedSentence sentence : keyed) {
      String[] keys = sentence.words().toArray(String[]::new);
      int[] tags = lexicon.indexes(sentence.tags());
      int[][] features = new int[keys.length][];
      Arrays.setAll(
          features,
          i ->
              Features.collect(
                  out ->
                      describe(
                          keys,
                          i,
                          i < 2 ? -1 : tags[i - 2],
                          i < 1 ? -1 : tags[i - 1],
                          method.suffixes(),
                          out)));
      examples.add(Example.of(features, tags, 1));
    }
    return of(
        method,
        lexicon,
        GisTrainer.train(examples, lexicon.tags(), ITERATIONS, PRIOR_VARIANCE, progress));
  }

  private static void describe(
      String[] keys, int index, int beforePrevious, int previous, boolean affixes, Features out) {
    for (int at = index - 2; at <= index + 2; at++) {
      out.add(WORD, at - index, at < 0 || at >= keys.length ? 0 : keys[at].hashCode());
    }
    out.add(PREVIOUS_TAG, previous);
    out.add(PREVIOUS_TAGS, beforePrevious, previous);
    String key = keys[index];
    out.add(NUMBER, Shape.of(key) == Shape.NUMBER ? 1 : 0);
    for (int length = 1; affixes && length <= Math.min(LONGEST_AFFIX, key.length()); length++) {
      out.add(PREFIX, length, Vocabulary.prefixHash(key, length));
      out.add(SUFFIX, length, Vocabulary.suffixHash(key, length));
    }
  }

  @Override
  public void write(ModelOutput out) {
    weights.write(out);
  }

  @Override
  public int[] tag(KeyList sentence) {
    String[] keys = sentence.toArray(String[]::new);
    List<Path> beam = List.of(new Path(-1, 0, null));
    LinearModel.Scores scores = weights.newScores();
    for (int i = 0; i < keys.length; i++) {
      int[] allowed = candidates.apply(keys[i]);
      List<Path> longer = new ArrayList<>();
      for (Path path : beam) {
        describe(
            keys,
            i,
            path.before() == null ? -1 : path.before().tag(),
            path.tag(),
            affixes,
            scores.clear());
        double logTotal =
            StrictMath.log(
                IntStream.range(0, weights.labels())
                    .mapToDouble(tag -> StrictMath.exp(nats(scores, tag)))
                    .sum());
        Arrays.stream(allowed)
            .forEach(
                tag ->
                    longer.add(
                        new Path(tag, path.logProbability() + nats(scores, tag) - logTotal, path)));
      }
      beam =
          longer.stream()
              .sorted(Comparator.comparingDouble(path -> -path.logProbability()))
              .limit(BEAM)
              .toList();
    }
    int[] tags = new int[keys.length];
    Path path = beam.get(0);
    for (int i = keys.length - 1; i >= 0; i--, path = requireNonNull(path.before())) {
      tags[i] = path.tag();
    }
    return tags;
  }

  private static double nats(LinearModel.Scores scores, int tag) {
    return (double) scores.of(tag) / LinearModel.UNIT;
  }
}
