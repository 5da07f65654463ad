package dev.lafz.parse.linear;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.Prefetch;
import dev.lafz.text.IntList;
import java.util.Arrays;
import java.util.Random;

/** Weights in training: AdaGrad steps on a hinge loss, with dropout, averaged over time. */
public final class Learner implements Weights {
  private static final int UNIT = 256;
  private static final int FIRST_CAPACITY = 1 << 12;

  /** Packing cuts weights off here, to keep fine steps for the many small ones. */
  private static final double LARGEST = 5 * UNIT;

  /** Shortens a feature's first steps, which rest on little evidence. */
  private static final double DAMPING = 20;

  /** A new feature gets weights once in this many pushes. */
  private static final int ADMISSION_ODDS = 4;

  // Open addressing over pairs: a feature with its row + 1 above it, then its weights as lanes.
  private long[] table = new long[4 * FIRST_CAPACITY];
  private int rows;

  // These have a cell for each lane of each row.
  private short[] gradient = new short[Lanes.COUNT * FIRST_CAPACITY];
  private float[] squares = new float[gradient.length];
  private double[] timedSteps = new double[gradient.length];

  private final IntList pending = new IntList();
  private int time = 1;
  private int dropSalt;
  private int dropBelow;

  /** Hides a new random share of the features, from scoring and from learning. */
  public void drop(double share, Random random) {
    dropSalt = random.nextInt() | 1;
    dropBelow = (int) (share * Integer.MAX_VALUE);
  }

  private boolean isKept(int feature) {
    return feature * dropSalt >>> 1 >= dropBelow;
  }

  @Override
  public long sum(int[] features, int triple) {
    prefetch(features, triple);
    long sum = 0;
    for (int feature : features) {
      sum += table[find(feature + (triple << CHECK_BITS)) + 1] & (isKept(feature) ? -1 : 0);
    }
    return sum;
  }

  @Override
  public int unit() {
    return UNIT;
  }

  private void prefetch(int[] features, int triple) {
    long touched = 0;
    for (int feature : features) {
      touched += table[home(feature + (triple << CHECK_BITS))];
    }
    Prefetch.keep(touched);
  }

  private int home(int feature) {
    return feature >>> CHECK_BITS << 1 & table.length - 1;
  }

  /** Returns where a feature is in the table, or the empty place where it would go. */
  private int find(int feature) {
    int at = home(feature);
    while ((int) table[at] != feature && table[at] != 0) {
      at = at + 2 & table.length - 1;
    }
    return at;
  }

  private int firstCell(int at) {
    return ((int) (table[at] >>> Integer.SIZE) - 1) * Lanes.COUNT;
  }

  /** Notes that the next {@link #step} should raise (1) or lower (-1) a choice's score. */
  public void push(int[] features, int choice, int direction) {
    prefetch(features, choice / Lanes.COUNT);
    for (int feature : features) {
      int key = feature + (choice / Lanes.COUNT << CHECK_BITS);
      if (isKept(feature) && (table[find(key)] != 0 || isAdmitted(key))) {
        int cell = firstCell(findOrAdd(key)) + choice % Lanes.COUNT;
        gradient[cell] += (short) direction;
        pending.add(key);
      }
    }
  }

  /** Most features turn up once and are no use; leaving it to chance keeps most of those out. */
  private boolean isAdmitted(int feature) {
    return Integer.remainderUnsigned(Features.key(time, feature), ADMISSION_ODDS) == 0;
  }

  private int findOrAdd(int feature) {
    if (rows * Lanes.COUNT == gradient.length) {
      grow();
    }
    int at = find(feature);
    if (table[at] == 0) {
      table[at] = (long) ++rows << Integer.SIZE | Integer.toUnsignedLong(feature);
    }
    return at;
  }

  private void grow() {
    gradient = Arrays.copyOf(gradient, 2 * gradient.length);
    squares = Arrays.copyOf(squares, gradient.length);
    timedSteps = Arrays.copyOf(timedSteps, gradient.length);
    long[] old = table;
    table = new long[2 * old.length];
    for (int at = 0; at < old.length; at += 2) {
      if (old[at] != 0) {
        System.arraycopy(old, at, table, find((int) old[at]), 2);
      }
    }
  }

  /** Applies what was pushed. Call it after every example, since it also counts the time. */
  public void step() {
    for (int i = 0; i < pending.size(); i++) {
      int at = find(pending.get(i));
      for (int lane = 0, cell = firstCell(at); lane < Lanes.COUNT; lane++, cell++) {
        if (gradient[cell] != 0) {
          squares[cell] += gradient[cell] * gradient[cell];
          int step = (int) Math.round(UNIT * gradient[cell] / Math.sqrt(DAMPING + squares[cell]));
          table[at + 1] += Lanes.only(lane, step);
          timedSteps[cell] += (double) time * step;
          gradient[cell] = 0;
        }
      }
    }
    pending.clear();
    time++;
  }

  /** Learns from one example whose answer must beat every other choice by some units. */
  public void learn(int[] features, int choices, int answer, int margin) {
    int rival = answer;
    int rivalScore = Integer.MIN_VALUE;
    int answerScore = 0;
    long lanes = 0;
    for (int choice = 0; choice < choices; choice++) {
      lanes = choice % Lanes.COUNT == 0 ? sum(features, choice / Lanes.COUNT) : lanes;
      int score = Lanes.get(lanes, choice % Lanes.COUNT);
      if (choice == answer) {
        answerScore = score;
      } else if (score > rivalScore) {
        rival = choice;
        rivalScore = score;
      }
    }
    if (rivalScore > answerScore - margin * UNIT) {
      push(features, answer, 1);
      push(features, rival, -1);
    }
    step();
  }

  /**
   * Returns the averaged weights in at most {@code 2^bits} slots. Of two features that want one
   * slot, the one that has mattered more gets it.
   */
  public PackedWeights pack(int bits) {
    int[] slots = new int[Math.min(1 << bits, table.length)];
    double[] claims = new double[slots.length];
    int[] bytes = new int[Lanes.COUNT];
    double scale = Byte.MAX_VALUE / LARGEST;
    for (int at = 0; at < table.length; at += 2) {
      if (table[at] != 0) {
        double claim = 0;
        for (int lane = 0, cell = firstCell(at); lane < Lanes.COUNT; lane++, cell++) {
          double average = Lanes.get(table[at + 1], lane) - timedSteps[cell] / time;
          bytes[lane] = (int) Math.round(scale * Math.max(-LARGEST, Math.min(LARGEST, average)));
          claim += Math.abs(average) * Math.sqrt(squares[cell]);
        }
        int feature = (int) table[at];
        int slot = feature >>> CHECK_BITS & slots.length - 1;
        if (claim > claims[slot]) {
          claims[slot] = claim;
          slots[slot] = PackedWeights.slot(feature, bytes[0], bytes[1], bytes[2]);
        }
      }
    }
    return new PackedWeights(slots, (int) Math.round(scale * UNIT));
  }
}
