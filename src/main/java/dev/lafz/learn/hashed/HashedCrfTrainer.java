package dev.lafz.learn.hashed;

import dev.lafz.learn.Features;
import dev.lafz.learn.Progress;
import dev.lafz.text.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Trains a {@link HashedCrf} by AdaGrad with dropout and an elastic-net penalty, averaging the
 * later epochs. Most epochs score only the labels that were close when a word's were last all
 * scored. The result is the same on every run and machine.
 */
public final class HashedCrfTrainer {
  /**
   * How to train.
   *
   * @param l1 the penalty on the sum of absolute weights
   * @param l2 the penalty on half the sum of squared weights
   * @param dropout the chance that a feature is hidden at each use, so that others learn its work
   * @param bits the logarithm of the most weights that the model may have
   */
  public record Settings(int epochs, double l1, double l2, double dropout, int bits) {}

  /** A sentence with the labels that are alive for each word, between those of two edges. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pruned(Chain chain, int[][] live) {}

  private static final float RATE = 0.1f;
  private static final double NEGLIGIBLE_GRADIENT = 3e-3;
  private static final float ALIVE = 8;
  private static final int EPOCHS_PER_PRUNING = 4;
  private static final int LINK_BITS = 20;

  private final Templates templates;
  private final Labels labels;
  private final Settings settings;
  private final int bits;
  private final int partCount;
  private final Marginals marginals = new Marginals();

  // One array holds the weights that are kept, then the folded ones, then the transitions'.
  private final int foldedBegin;
  private final float[] weights;
  private final float[] squares;
  private final float[] mean;
  private final int[][] linkPlaces;

  // The features of the current sentence that dropout left, and where each step's end.
  private final IntList active = new IntList();
  private final IntList ends = new IntList();
  private final int[] places;
  private final float[] sums;
  private final float[] scores;
  private long noise = 1;

  private HashedCrfTrainer(Templates templates, Labels labels, Settings settings, long words) {
    this.templates = templates;
    this.labels = labels;
    this.settings = settings;
    // A small corpus gets a small table.
    bits = Math.min(settings.bits(), Long.SIZE - Long.numberOfLeadingZeros(words) + 7);
    partCount = HashedCrf.partCount(labels.parts);
    foldedBegin = (1 << bits) + partCount;
    int linksBegin = foldedBegin + (2 << bits) + partCount;
    int faces = Arrays.stream(labels.faces).flatMapToInt(Arrays::stream).max().orElse(0) + 1;
    weights = new float[linksBegin + (1 << LINK_BITS) + faces];
    squares = new float[weights.length];
    mean = new float[weights.length];
    linkPlaces = new int[labels.faces.length][labels.faces[0].length];
    for (int label = 0; label < linkPlaces.length; label++) {
      int[] own = labels.faces[label];
      Arrays.setAll(
          linkPlaces[label], k -> linksBegin + (Features.key(k + 1, own[k]) >>> -LINK_BITS));
    }
    places = new int[templates.size()];
    sums = new float[partCount];
    scores = new float[labels.size()];
  }

  /** Trains, and returns the trainer for its {@link #model} and {@link #foldedScores}. */
  public static HashedCrfTrainer train(
      List<Chain> chains,
      Templates templates,
      Labels labels,
      Settings settings,
      Progress progress) {
    long words = chains.stream().mapToLong(chain -> chain.links().size()).sum();
    HashedCrfTrainer trainer = new HashedCrfTrainer(templates, labels, settings, words);
    List<Pruned> order = new ArrayList<>();
    for (Chain chain : chains) {
      int[][] live = new int[chain.links().size() + 2][];
      Arrays.fill(live, new int[] {labels.size()});
      order.add(new Pruned(chain, live));
    }
    Random random = new Random(1);
    int averaged = (settings.epochs() + 1) / 2;
    for (int epoch = 0; epoch < settings.epochs(); epoch++) {
      Collections.shuffle(order, random);
      for (Pruned sentence : order) {
        trainer.learn(sentence, epoch == 0 || epoch % EPOCHS_PER_PRUNING == 1);
      }
      trainer.penalize(epoch >= settings.epochs() - averaged ? 1f / averaged : 0);
      progress.report("Training", epoch + 1, settings.epochs());
    }
    return trainer;
  }

  private void learn(Pruned sentence, boolean prunes) {
    int[][] live = sentence.live();
    boolean hasContext = sentence.chain().hasContext();
    marginals.reserve(live.length);
    active.clear();
    ends.clear();
    for (int step = 0; step < live.length; step++) {
      boolean isWord = step > 0 && step + 1 < live.length;
      if (isWord && (prunes || live[step].length > 1)) {
        scoreWord(sentence, step, prunes);
      } else {
        marginals.nodes[step][0] = 1;
        marginals.allowed[step][0] = true;
      }
      ends.add(active.size());
      marginals.sizes[step] = live[step].length;
      for (int from = 0; step > 0 && from < live[step - 1].length; from++) {
        for (int to = 0; to < live[step].length; to++) {
          marginals.edges[step][from * Marginals.WIDTH + to] =
              hasContext
                  ? Marginals.exp(transition(weights, live[step - 1][from], live[step][to]))
                  : 1;
        }
      }
    }
    marginals.compute(live.length, sentence.chain().weight());
    for (int step = 1; step < live.length; step++) {
      if (live[step].length > 1) {
        updateWord(step, live[step]);
      }
      if (hasContext) {
        updateTransitions(step, live[step - 1], live[step]);
      }
    }
  }

  private void scoreWord(Pruned sentence, int step, boolean prunes) {
    Chain.Link link = sentence.chain().links().get(step - 1);
    int[] live = prunes ? link.candidates() : sentence.live()[step];
    int begin = active.size();
    if (live.length > 1) {
      activate(sentence.chain(), step - 1, link);
    }
    Arrays.fill(sums, Float.NaN);
    float best = Float.NEGATIVE_INFINITY;
    for (int label : live) {
      float score = 0;
      for (int part : labels.parts[label]) {
        if (Float.isNaN(sums[part])) {
          sums[part] = sum(begin, part);
        }
        score += sums[part];
      }
      scores[label] = score / (float) (1 - settings.dropout());
      best = Math.max(best, scores[label]);
    }
    if (prunes) {
      live = survivors(link, best);
      sentence.live()[step] = live;
    }
    for (int k = 0; k < live.length; k++) {
      marginals.nodes[step][k] = Marginals.exp(scores[live[k]] - best);
      marginals.allowed[step][k] = Arrays.binarySearch(link.right(), live[k]) >= 0;
    }
  }

  private void activate(Chain chain, int word, Chain.Link link) {
    if (chain.hasContext()) {
      templates.locate(chain.views(), word, bits, places);
      for (int place : places) {
        activate(place);
      }
    }
    for (int feature : link.features()) {
      activate(feature >>> -bits);
    }
    for (int feature : link.folded()) {
      activate(foldedPlace(feature));
    }
  }

  private void activate(int place) {
    noise = noise * 6364136223846793005L + 1442695040888963407L;
    if (noise >>> 40 >= (long) (settings.dropout() * (1 << 24))) {
      active.add(place);
    }
  }

  private int foldedPlace(int feature) {
    return foldedBegin + (feature >>> -(bits + 1));
  }

  private float sum(int begin, int part) {
    float sum = 0;
    for (int i = begin; i < active.size(); i++) {
      sum += weights[active.get(i) + part];
    }
    return sum;
  }

  /** Keeps the best right label, and the best of those that are close to the best of all. */
  private int[] survivors(Chain.Link link, float best) {
    int[] kept = new int[Marginals.WIDTH];
    kept[0] = link.right()[0];
    for (int label : link.right()) {
      kept[0] = scores[label] > scores[kept[0]] ? label : kept[0];
    }
    int size = 1;
    for (int label : link.candidates()) {
      boolean full = size == kept.length;
      if (label != kept[0] && scores[label] > (full ? scores[kept[size - 1]] : best - ALIVE)) {
        int at = full ? size - 1 : size++;
        for (; at > 1 && scores[kept[at - 1]] < scores[label]; at--) {
          kept[at] = kept[at - 1];
        }
        kept[at] = label;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  private void updateWord(int step, int[] live) {
    Arrays.fill(sums, 0);
    for (int k = 0; k < live.length; k++) {
      for (int part : labels.parts[live[k]]) {
        sums[part] += (float) marginals.nodeGradient[step][k];
      }
    }
    for (int part = 0; part < partCount; part++) {
      if (Math.abs(sums[part]) > NEGLIGIBLE_GRADIENT) {
        for (int i = ends.get(step - 1); i < ends.get(step); i++) {
          descend(active.get(i) + part, sums[part]);
        }
      }
    }
  }

  private void updateTransitions(int step, int[] before, int[] after) {
    for (int from = 0; from < before.length; from++) {
      for (int to = 0; to < after.length; to++) {
        float gradient = (float) marginals.edgeGradient[step][from * Marginals.WIDTH + to];
        if (Math.abs(gradient) > NEGLIGIBLE_GRADIENT) {
          int[] faces = labels.faces[after[to]];
          for (int k = 0; k < faces.length; k++) {
            descend(linkPlaces[before[from]][k] + faces[k], gradient);
          }
        }
      }
    }
  }

  private float transition(float[] values, int from, int to) {
    float sum = 0;
    for (int k = 0; k < linkPlaces[from].length; k++) {
      sum += values[linkPlaces[from][k] + labels.faces[to][k]];
    }
    return sum;
  }

  private void descend(int at, float gradient) {
    squares[at] += gradient * gradient;
    weights[at] -= rate(at) * gradient;
  }

  private float rate(int at) {
    return RATE / (float) Math.sqrt(squares[at] + 0.1f);
  }

  /** Pays an epoch's penalty at once, and adds a share of the weights to their mean. */
  private void penalize(float share) {
    for (int at = 0; at < weights.length; at++) {
      if (weights[at] != 0) {
        double rate = rate(at);
        double shrunk = Math.max(0, Math.abs(weights[at]) - rate * settings.l1());
        weights[at] = (float) (Math.copySign(shrunk, weights[at]) / (1 + rate * settings.l2()));
        mean[at] += share * weights[at];
      }
    }
  }

  /** Returns the model, without the folded features. */
  public HashedCrf model() {
    byte[] kept = new byte[foldedBegin];
    for (int at = 0; at < kept.length; at++) {
      kept[at] = (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, fixed(mean[at])));
    }
    int stride = labels.size() + 1;
    short[] transitions = new short[stride * stride];
    for (int at = 0; at < transitions.length; at++) {
      transitions[at] = (short) fixed(transition(mean, at % stride, at / stride));
    }
    return new HashedCrf(templates, labels.parts, bits, kept, transitions);
  }

  /** Returns what some folded features say of each label. */
  public int[] foldedScores(int[] folded) {
    float[] ofParts = new float[partCount];
    for (int feature : folded) {
      int place = foldedPlace(feature);
      for (int part = 0; part < partCount; part++) {
        ofParts[part] += mean[place + part];
      }
    }
    int[] ofLabels = new int[labels.size()];
    for (int label = 0; label < ofLabels.length; label++) {
      float score = 0;
      for (int part : labels.parts[label]) {
        score += ofParts[part];
      }
      ofLabels[label] = fixed(score);
    }
    return ofLabels;
  }

  private static int fixed(float weight) {
    return Math.round(weight * HashedCrf.UNIT);
  }
}
