package dev.lafz.ner.span;

import dev.lafz.lexicon.WordClasses;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Word vectors from the neighbours that each word has: the leading singular vectors of a matrix of
 * positive pointwise mutual information, found by subspace iteration. Unlike a cluster, a vector
 * can show that a word is both a name and a noun.
 */
final class NeighbourVectors {
  /** Training picks among the values by the bits of a long. */
  static final int WIDTH = Long.SIZE;

  /** The commonest words are neighbours in their own right, and the others stand as a cluster. */
  private static final int COMMON = 1500;

  private static final int FINEST_GRAIN = 3;
  private static final int ITERATIONS = 4;

  /** Flattens the neighbours' counts, as word2vec does, so that rare ones do not dominate. */
  private static final double SMOOTHING = 0.75;

  private final long[] cells;
  private final float[] values;
  private final int words;
  private final int columns;

  private NeighbourVectors(Usage usage, WordClasses classes) {
    words = usage.words().size();
    int[] column = new int[words];
    Arrays.setAll(
        column,
        id -> COMMON + classes.cluster(classes.words().id(usage.words().word(id)), FINEST_GRAIN));
    int[] common =
        IntStream.range(0, words)
            .filter(id -> usage.countOf(id) > 50)
            .boxed()
            .sorted(Comparator.comparingInt(id -> -usage.countOf(id)))
            .limit(COMMON)
            .mapToInt(id -> id)
            .toArray();
    for (int rank = 0; rank < common.length; rank++) {
      column[common[rank]] = rank;
    }
    columns = 2 * Arrays.stream(column).max().orElse(0) + 2;
    long[] all = new long[2 * usage.pairs().length];
    int size = 0;
    for (long pair : usage.pairs()) {
      int left = Usage.left(pair);
      int right = Usage.right(pair);
      all[size++] = Usage.pack(left, 2 * column[right], Usage.count(pair));
      all[size++] = Usage.pack(right, 2 * column[left] + 1, Usage.count(pair));
    }
    cells = Usage.merged(all);
    values = new float[cells.length];
    weigh();
  }

  /** Returns a vector of length 1 for each word, or of zeros if it has no neighbours. */
  static float[][] of(Usage usage, WordClasses classes) {
    return new NeighbourVectors(usage, classes).factorize();
  }

  private void weigh() {
    double[] ofWord = new double[words];
    double[] ofColumn = new double[columns];
    for (long cell : cells) {
      ofWord[Usage.left(cell)] += Usage.count(cell);
      ofColumn[Usage.right(cell)] += Usage.count(cell);
    }
    Arrays.setAll(ofColumn, i -> StrictMath.pow(ofColumn[i], SMOOTHING));
    double total = Arrays.stream(ofColumn).reduce(0, Double::sum);
    double[] squares = new double[words];
    for (int i = 0; i < cells.length; i++) {
      int word = Usage.left(cells[i]);
      double lift = Usage.count(cells[i]) * total / ofWord[word] / ofColumn[Usage.right(cells[i])];
      values[i] = lift > 1 ? (float) StrictMath.log(lift) : 0;
      squares[word] += values[i] * values[i];
    }
    // Well-attested words have more say in which directions matter, but not much more.
    for (int i = 0; i < cells.length; i++) {
      values[i] /= (float) Math.sqrt(Math.sqrt(1 + squares[Usage.left(cells[i])]));
    }
  }

  private float[][] factorize() {
    Random random = new Random(1);
    float[][] basis = new float[columns][WIDTH];
    for (float[] row : basis) {
      for (int i = 0; i < WIDTH; i++) {
        row[i] = random.nextFloat() - 0.5f;
      }
    }
    float[] strengths = new float[WIDTH];
    for (int round = 0; round < ITERATIONS; round++) {
      float[][] vectors = times(basis);
      basis = new float[columns][WIDTH];
      for (int i = 0; i < cells.length; i++) {
        if (values[i] > 0) {
          RowSum.addTo(basis[Usage.right(cells[i])], vectors[Usage.left(cells[i])], values[i]);
        }
      }
      strengths = orthonormalize(basis);
    }
    float[][] vectors = times(basis);
    for (float[] vector : vectors) {
      for (int i = 0; i < WIDTH; i++) {
        vector[i] /= (float) Math.sqrt(Math.sqrt(1 + strengths[i]));
      }
      normalize(vector);
    }
    return vectors;
  }

  private float[][] times(float[][] basis) {
    float[][] vectors = new float[words][WIDTH];
    for (int i = 0; i < cells.length; i++) {
      if (values[i] > 0) {
        RowSum.addTo(vectors[Usage.left(cells[i])], basis[Usage.right(cells[i])], values[i]);
      }
    }
    return vectors;
  }

  /** Applies Gram-Schmidt to the columns of a matrix, and returns the length that each had. */
  private static float[] orthonormalize(float[][] matrix) {
    float[] lengths = new float[WIDTH];
    float[][] done = new float[WIDTH][(matrix.length + 3) / 4 * 4];
    for (int i = 0; i < WIDTH; i++) {
      for (int row = 0; row < matrix.length; row++) {
        done[i][row] = matrix[row][i];
      }
      for (int earlier = 0; earlier < i; earlier++) {
        RowSum.addTo(done[i], done[earlier], -RowSum.dot(done[i], done[earlier]));
      }
      lengths[i] = normalize(done[i]);
      for (int row = 0; row < matrix.length; row++) {
        matrix[row][i] = done[i][row];
      }
    }
    return lengths;
  }

  private static float normalize(float[] vector) {
    float length = (float) Math.sqrt(RowSum.dot(vector, vector));
    for (int i = 0; length > 0 && i < vector.length; i++) {
      vector[i] /= length;
    }
    return length;
  }
}
