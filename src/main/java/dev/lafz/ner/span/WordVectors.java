package dev.lafz.ner.span;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.function.IntFunction;

/**
 * The vector of every word. Whatever training knew of a word, from text, lists and labels, is
 * summed up in its vector, so none of that is stored. A new word's comes from its letters.
 */
final class WordVectors {
  /** A value from -1 to 1 takes half a byte: this many steps to either side of zero. */
  private static final int STEPS = 7;

  private static final int ROW = Network.WORD_WIDTH / 2;

  private final byte[] rows;
  private final PackedRows spelling;

  private WordVectors(byte[] rows, PackedRows spelling) {
    this.rows = rows;
    this.spelling = spelling;
  }

  static WordVectors of(int words, IntFunction<float[]> vectors, float[][] spelling) {
    byte[] rows = new byte[words * ROW];
    for (int id = 0; id < words; id++) {
      float[] vector = vectors.apply(id);
      for (int i = 0; i < ROW; i++) {
        int high = Math.round(vector[2 * i] * STEPS);
        int low = Math.round(vector[2 * i + 1] * STEPS);
        rows[id * ROW + i] = (byte) (high << 4 | (low & 0xF));
      }
    }
    return new WordVectors(rows, PackedRows.of(spelling));
  }

  static WordVectors read(ModelInput in, int words) {
    byte[] rows = in.readByteBlock();
    PackedRows spelling = PackedRows.read(in, Network.WORD_WIDTH);
    ModelInput.check(
        rows.length == words * ROW && spelling.size() == Spelling.ROWS,
        "a table has the wrong size");
    return new WordVectors(rows, spelling);
  }

  void write(ModelOutput out) {
    out.writeBlock(rows);
    spelling.write(out);
  }

  float[] ofKnown(int id) {
    float[] vector = new float[Network.WORD_WIDTH];
    for (int i = 0; i < ROW; i++) {
      int pair = rows[id * ROW + i];
      vector[2 * i] = (pair >> 4) * (1f / STEPS);
      vector[2 * i + 1] = ((byte) (pair << 4) >> 4) * (1f / STEPS);
    }
    return vector;
  }

  float[] ofNew(String key) {
    float[] vector = new float[Network.WORD_WIDTH];
    int[] letters = Spelling.rows(key);
    float weight = Spelling.weight(letters);
    spelling.addTo(vector, Spelling.NEW_WORD, 1);
    for (int row : letters) {
      spelling.addTo(vector, row, weight);
    }
    return RowSum.clamp(vector);
  }
}
