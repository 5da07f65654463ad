package dev.lafz.learn.hashed;

import java.util.Arrays;

/**
 * Finds the best labels for one sentence among the candidates offered for each word. A word with a
 * single candidate costs next to nothing. Not thread-safe.
 */
public final class Trellis {
  /** A label this far behind on its own features is not saved by its neighbours' labels. */
  private static final int BEAM = 6 * HashedCrf.UNIT;

  private static final int LABEL = 0;
  private static final int SCORE = 1;
  private static final int SOURCE = 2;
  private static final int NODE = 3;

  private final HashedCrf model;
  private final int[] views;
  private final int[] places;

  // Candidates share parts: each one's score, and where the candidates began that it is for.
  private final int[] sums;
  private final int[] summedAt;

  /** The candidates of all words so far; the first is the edge before the sentence. */
  private int[] nodes;

  // Where the survivors of the word before begin, and where this word's candidates begin and end.
  private int previous;
  private int begin = NODE;
  private int end = NODE;
  private int word;

  /** Starts on a sentence whose views are laid out as {@link Templates} says. */
  public Trellis(HashedCrf model, int[] views, int words) {
    this.model = model;
    this.views = views;
    places = new int[model.templates.size()];
    sums = new int[model.partCount];
    summedAt = new int[model.partCount];
    nodes = new int[NODE * (2 * words + 16)];
    nodes[LABEL] = model.labels();
  }

  /** Offers a {@link Candidate} for the current word. */
  public void offer(int candidate) {
    if (end == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * end);
    }
    nodes[end + LABEL] = Candidate.label(candidate);
    nodes[end + SCORE] = Candidate.score(candidate);
    end += NODE;
  }

  /** Closes the current word, which must have a candidate. */
  public void advance() {
    if (end - begin > NODE) {
      weighContext();
    }
    int stride = model.labels() + 1;
    for (int node = begin; node < end; node += NODE) {
      int row = nodes[node + LABEL] * stride;
      int best = Integer.MIN_VALUE;
      int source = previous;
      for (int from = previous; from < begin; from += NODE) {
        int total = nodes[from + SCORE] + model.transitions[row + nodes[from + LABEL]];
        source = total > best ? from : source;
        best = Math.max(best, total);
      }
      // Scores count from the previous word's first candidate, so no length overflows them.
      nodes[node + SCORE] += best - nodes[previous + SCORE];
      nodes[node + SOURCE] = source;
    }
    previous = begin;
    begin = end;
    word++;
  }

  private void weighContext() {
    model.templates.locate(views, word, model.bits, places);
    int best = Integer.MIN_VALUE;
    for (int node = begin; node < end; node += NODE) {
      int score = nodes[node + SCORE];
      for (int part : model.parts[nodes[node + LABEL]]) {
        if (summedAt[part] != begin) {
          summedAt[part] = begin;
          sums[part] = sum(model.weights, places, part);
        }
        score += sums[part];
      }
      nodes[node + SCORE] = score;
      best = Math.max(best, score);
    }
    int kept = begin;
    for (int node = begin; node < end; node += NODE) {
      nodes[kept + LABEL] = nodes[node + LABEL];
      nodes[kept + SCORE] = nodes[node + SCORE];
      kept += best - nodes[node + SCORE] < BEAM ? NODE : 0;
    }
    end = kept;
  }

  private static int sum(byte[] weights, int[] places, int part) {
    int sum = 0;
    for (int place : places) {
      sum += weights[place + part];
    }
    return sum;
  }

  /** Ends the sentence and returns its best labels. */
  public int[] finish() {
    int[] path = new int[word];
    offer(Candidate.of(model.labels(), 0));
    advance();
    for (int i = path.length - 1, node = previous; i >= 0; i--) {
      node = nodes[node + SOURCE];
      path[i] = nodes[node + LABEL];
    }
    return path;
  }
}
