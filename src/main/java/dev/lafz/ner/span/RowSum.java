package dev.lafz.ner.span;

/**
 * Adds up weighted rows, which is nearly all of the network's arithmetic. It takes them four at a
 * time in a loop that the JIT turns into vector instructions. Not thread-safe.
 */
final class RowSum {
  private static final float[] NO_ROW = {};

  private final float[][] rows = {NO_ROW, NO_ROW, NO_ROW, NO_ROW};
  private final float[] weights = new float[rows.length];
  private float[] sum = NO_ROW;
  private int waiting;

  /** Starts to add to a row. */
  RowSum into(float[] row) {
    sum = row;
    return this;
  }

  void add(float[] row, float weight) {
    rows[waiting] = row;
    weights[waiting++] = weight;
    if (waiting == rows.length) {
      flush();
    }
  }

  /** Adds the product of a vector and the matrix that begins at the row {@code first}. */
  RowSum addProduct(float[] vector, float[][] matrix, int first) {
    for (int i = 0; i < vector.length; i++) {
      if (vector[i] != 0) {
        add(matrix[first + i], vector[i]);
      }
    }
    return this;
  }

  float[] finish() {
    while (waiting > 0) {
      add(rows[0], 0);
    }
    return sum;
  }

  private void flush() {
    float[] out = sum;
    float[] a = rows[0];
    float[] b = rows[1];
    float[] c = rows[2];
    float[] d = rows[3];
    float wa = weights[0];
    float wb = weights[1];
    float wc = weights[2];
    float wd = weights[3];
    for (int i = 0; i < out.length; i++) {
      out[i] += a[i] * wa + b[i] * wb + (c[i] * wc + d[i] * wd);
    }
    waiting = 0;
  }

  static void addTo(float[] sum, float[] row, float weight) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += row[i] * weight;
    }
  }

  /** Multiplies two rows whose length is a multiple of four. */
  static float dot(float[] left, float[] right) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int i = 0; i < left.length; i += 4) {
      a += left[i] * right[i];
      b += left[i + 1] * right[i + 1];
      c += left[i + 2] * right[i + 2];
      d += left[i + 3] * right[i + 3];
    }
    return a + b + (c + d);
  }

  /** Cuts every value to the range from -1 to 1; min and max are slow for floats. */
  static float[] clamp(float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = (Math.abs(row[i] + 1) - Math.abs(row[i] - 1)) / 2;
    }
    return row;
  }
}
