package dev.lafz.ner.span;

import static java.util.Objects.requireNonNull;

import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A matrix that is being learnt by AdaGrad, with one rate for each row. Not thread-safe. */
final class Parameters {
  private final float[][] rows;
  private final float rate;
  private final float[] squares;
  private final @Nullable RowSum[] gradients;
  private final IntList touched = new IntList();
  private final float[][] sums;
  private int summed;

  /** Learns {@code rows} in place. The greater {@code inertia}, the less a rare row moves. */
  Parameters(float[][] rows, float rate, float inertia) {
    this.rows = rows;
    this.rate = rate;
    squares = new float[rows.length];
    Arrays.fill(squares, inertia);
    gradients = new RowSum[rows.length];
    sums = new float[rows.length][];
    Arrays.setAll(sums, row -> new float[rows[row].length]);
  }

  Parameters randomized(Random random, float range) {
    for (float[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        row[i] = (2 * random.nextFloat() - 1) * range;
      }
    }
    return this;
  }

  float[][] rows() {
    return rows;
  }

  float[] row(int row) {
    return rows[row];
  }

  /** Adds to a row's gradient; the array must not change before the next step. */
  void addGradient(int row, float[] gradient, float weight) {
    RowSum sum = gradients[row];
    if (sum == null) {
      sum = new RowSum().into(new float[gradient.length]);
      gradients[row] = sum;
      touched.add(row);
    }
    sum.add(gradient, weight);
  }

  /** Adds the gradient of {@link RowSum#addProduct}. */
  void addGradients(int first, float[] input, float[] gradient) {
    for (int i = 0; i < input.length; i++) {
      addGradient(first + i, gradient, input[i]);
    }
  }

  /** Steps against the gradients gathered. */
  void step() {
    for (int i = 0; i < touched.size(); i++) {
      int row = touched.get(i);
      float[] gradient = requireNonNull(gradients[row]).finish();
      descend(row, gradient, RowSum.dot(gradient, gradient) / gradient.length, 1);
      gradients[row] = null;
    }
    touched.clear();
  }

  /** Steps one row at once, which for a large table spares most of the trips to memory. */
  void descend(int row, float[] gradient, float meanSquare, float weight) {
    squares[row] += weight * weight * meanSquare;
    RowSum.addTo(rows[row], gradient, -weight * rate / (float) Math.sqrt(squares[row]));
  }

  /** Shrinks the weights by a share, and if {@code averaged} counts them towards their mean. */
  void pause(float decay, boolean averaged) {
    summed += averaged ? 1 : 0;
    for (int row = 0; row < rows.length; row++) {
      RowSum.addTo(rows[row], rows[row], -decay);
      RowSum.addTo(sums[row], rows[row], averaged ? 1 : 0);
    }
  }

  /** Replaces the weights by their mean, of which they are the last share. */
  void finish() {
    pause(0, true);
    for (int row = 0; row < rows.length; row++) {
      Arrays.fill(rows[row], 0);
      RowSum.addTo(rows[row], sums[row], 1f / summed);
    }
  }
}
