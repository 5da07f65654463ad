package dev.lafz.learn.hashed;

/**
 * The few features that a word has of its own. They are noted first and hashed in one loop, which
 * keeps the compiled code of whoever adds them small. Stored models depend on the hash.
 */
public final class FeatureBuffer {
  private static final int CAPACITY = 40;
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final int[] noted = new int[3 * CAPACITY];
  private int end;

  public void add(int template, int a) {
    add(template, a, 0);
  }

  public void add(int template, int a, int b) {
    noted[end] = template;
    noted[end + 1] = a;
    noted[end + 2] = b;
    end += 3;
  }

  public int[] toArray() {
    int[] features = new int[end / 3];
    for (int i = 0; i < features.length; i++) {
      long hash = ((long) -noted[3 * i] << Integer.SIZE) + noted[3 * i + 1];
      features[i] = (int) ((hash * MIX + noted[3 * i + 2]) * MIX >>> Integer.SIZE);
    }
    return features;
  }
}
