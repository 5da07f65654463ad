package dev.lafz.ner.span;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;

/**
 * The weights between word vectors and the scores of spans: one hidden layer, and a linear gate
 * that says which spans are worth it.
 *
 * @param gate a row for each {@link Word.Cue} and each of the offsets -1, 0 and 1
 * @param roles a matrix for each {@link Role}, from a word's vector to the hidden layer
 * @param traits a row of the hidden layer for each value of each {@link SpanTrait}
 * @param output a row for each type
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Network(float[][] gate, float[][] roles, float[][] traits, float[][] output) {
  static final int WORD_WIDTH = 32;
  static final int HIDDEN_WIDTH = 64;

  /** Returns a network of zeros. */
  static Network blank(int types) {
    return new Network(
        new float[Word.HINTS][WORD_WIDTH],
        new float[Role.COUNT * WORD_WIDTH][HIDDEN_WIDTH],
        new float[SpanTrait.ROWS][HIDDEN_WIDTH],
        new float[types][HIDDEN_WIDTH]);
  }

  static Network read(ModelInput in, int types) {
    return new Network(
        PackedRows.read(in, WORD_WIDTH).unpack(Word.HINTS),
        PackedRows.read(in, HIDDEN_WIDTH).unpack(Role.COUNT * WORD_WIDTH),
        PackedRows.read(in, HIDDEN_WIDTH).unpack(SpanTrait.ROWS),
        PackedRows.read(in, HIDDEN_WIDTH).unpack(types));
  }

  void write(ModelOutput out) {
    for (float[][] rows : new float[][][] {gate, roles, traits, output}) {
      PackedRows.of(rows).write(out);
    }
  }

  /** Returns the network as it will be when it is written and read. */
  Network rounded() {
    return new Network(round(gate), round(roles), round(traits), round(output));
  }

  private static float[][] round(float[][] rows) {
    return PackedRows.of(rows).unpack(rows.length);
  }

  int types() {
    return output.length;
  }

  /** Returns what a vector in a role adds to the hidden layer. */
  float[] project(float[] vector, Role role, RowSum sum) {
    return sum.into(new float[HIDDEN_WIDTH]).addProduct(vector, roles, role.firstRow()).finish();
  }

  Word word(long print, float[] vector) {
    float[] hints = new float[Word.HINTS];
    for (int i = 0; i < hints.length; i++) {
      hints[i] = RowSum.dot(gate[i], vector);
    }
    return new Word(print, vector, hints);
  }
}
