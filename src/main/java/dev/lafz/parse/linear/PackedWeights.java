package dev.lafz.parse.linear;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;

/**
 * Finished weights. A slot holds a feature's check byte and three weights of a byte each. There is
 * no probing, so a look-up never branches and the misses of a whole sum overlap.
 */
public final class PackedWeights implements Weights {
  private static final int CHECK_SHIFT = Integer.SIZE - CHECK_BITS;
  private static final int SIGNS = 0x808080;

  private final int[] slots;
  private final int unit;

  PackedWeights(int[] slots, int unit) {
    ModelInput.check(Integer.bitCount(slots.length) == 1 && unit > 0, "the weights are malformed");
    this.slots = slots;
    this.unit = unit;
  }

  static int slot(int feature, int first, int second, int third) {
    return feature << CHECK_SHIFT | (third & 0xFF) << 16 | (second & 0xFF) << 8 | (first & 0xFF);
  }

  public static PackedWeights read(ModelInput in) {
    return new PackedWeights(in.readIntBlock(), in.readInt());
  }

  public void write(ModelOutput out) {
    out.writeBlock(slots);
    out.writeInt(unit);
  }

  @Override
  public long sum(int[] features, int triple) {
    int[] table = slots;
    int outer = 0;
    int middle = 0;
    for (int feature : features) {
      int slot = table[(feature >>> CHECK_BITS) + triple & table.length - 1];
      int matches = (slot >>> CHECK_SHIFT ^ feature & 0xFF) - 1 >> 31;
      int unsigned = slot & matches ^ SIGNS;
      outer += unsigned & 0xFF00FF;
      middle += unsigned & 0xFF00;
    }
    int bias = 0x80 * features.length;
    return Lanes.of((outer & 0xFFFF) - bias, (middle >>> 8) - bias, (outer >>> 16) - bias);
  }

  @Override
  public int unit() {
    return unit;
  }
}
