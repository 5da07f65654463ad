package dev.lafz.sentence.ends;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.Arrays;

/**
 * How many atoms a corpus's sentences have, which is close to log-normal.
 *
 * @param center the mean of the lengths' logarithms
 * @param spread their standard deviation
 */
record SentenceLengths(double center, double spread) {
  private static final double UNIT = 1000;

  /** A small or uniform corpus must not forbid every other length. */
  private static final double LEAST_SPREAD = 0.5;

  /**
   * Weighs each sentence by its length, so that a list of short phrases counts for the little text
   * it is.
   */
  static SentenceLengths of(int[] lengths) {
    double atoms = Math.max(1, Arrays.stream(lengths).asLongStream().sum());
    double mean = Arrays.stream(lengths).mapToDouble(n -> n * StrictMath.log(n)).sum() / atoms;
    double variance =
        Arrays.stream(lengths)
                .mapToDouble(n -> n * StrictMath.pow(StrictMath.log(n) - mean, 2))
                .sum()
            / atoms;
    return new SentenceLengths(
        Math.round(mean * UNIT) / UNIT,
        Math.round(Math.max(LEAST_SPREAD, Math.sqrt(variance)) * UNIT) / UNIT);
  }

  static SentenceLengths read(ModelInput in) {
    SentenceLengths lengths = new SentenceLengths(in.readInt() / UNIT, in.readInt() / UNIT);
    ModelInput.check(lengths.spread() > 0, "the sentence lengths have no spread");
    return lengths;
  }

  void write(ModelOutput out) {
    out.writeInt((int) Math.round(center * UNIT));
    out.writeInt((int) Math.round(spread * UNIT));
  }

  /**
   * Returns the log-density of a length, less the log of the rate of ends, which the odds of an end
   * already hold.
   */
  double plausibility(int length) {
    double logLength = StrictMath.log(length);
    double z = (logLength - center) / spread;
    double logMeanLength = center + spread * spread / 2;
    return logMeanLength - logLength - StrictMath.log(spread * Math.sqrt(2 * Math.PI)) - z * z / 2;
  }
}
