package dev.lafz.ner.span;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;

/** A matrix at a byte a weight, each row with a power of two as its unit. Immutable. */
final class PackedRows {
  private static final int FINEST_UNIT = -16;

  private final int width;
  private final byte[] exponents;
  private final byte[] cells;

  private PackedRows(int width, byte[] exponents, byte[] cells) {
    this.width = width;
    this.exponents = exponents;
    this.cells = cells;
  }

  /** Rounds rows; those that were rounded before stay as they are. */
  static PackedRows of(float[][] rows) {
    int width = rows.length == 0 ? 0 : rows[0].length;
    byte[] exponents = new byte[rows.length];
    byte[] cells = new byte[rows.length * width];
    for (int row = 0; row < rows.length; row++) {
      int exponent = FINEST_UNIT;
      for (float weight : rows[row]) {
        exponent = Math.max(exponent, Math.getExponent(weight) - 6);
      }
      exponents[row] = (byte) exponent;
      for (int i = 0; i < width; i++) {
        int units = Math.round(Math.scalb(rows[row][i], -exponent));
        cells[row * width + i] = (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, units));
      }
    }
    return new PackedRows(width, exponents, cells);
  }

  static PackedRows read(ModelInput in, int width) {
    byte[] exponents = in.readByteBlock();
    byte[] cells = in.readByteBlock();
    ModelInput.check(cells.length == (long) exponents.length * width, "a table has the wrong size");
    return new PackedRows(width, exponents, cells);
  }

  void write(ModelOutput out) {
    out.writeBlock(exponents);
    out.writeBlock(cells);
  }

  int size() {
    return exponents.length;
  }

  void addTo(float[] sum, int row, float weight) {
    // The power of two is put together from its bits, since Math.scalb is slow.
    float unit = weight * Float.intBitsToFloat((exponents[row] + Float.MAX_EXPONENT) << 23);
    for (int i = 0; i < width; i++) {
      sum[i] += unit * cells[row * width + i];
    }
  }

  /** Returns all the rows, which must be so many. */
  float[][] unpack(int count) {
    ModelInput.check(count == size(), "a table has the wrong size");
    float[][] rows = new float[count][width];
    for (int row = 0; row < count; row++) {
      addTo(rows[row], row, 1);
    }
    return rows;
  }
}
