package dev.lafz.lab.eval;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Whether one system's lead over another on the same sentences could be chance.
 *
 * @param lead the difference in accuracy
 * @param low the lower end of its 95% interval
 * @param p the two-sided probability of a lead this large between equal systems
 */
record PairedBootstrap(double lead, double low, double high, double p) {
  private static final int SAMPLES = 10_000;

  static PairedBootstrap of(List<Score> first, List<Score> second) {
    Random random = new Random(1);
    double observed = lead(first, second, index -> index);
    double[] leads =
        DoubleStream.generate(() -> lead(first, second, index -> random.nextInt(first.size())))
            .limit(SAMPLES)
            .sorted()
            .toArray();
    long asExtreme =
        Arrays.stream(leads)
            .filter(lead -> Math.abs(lead - observed) >= Math.abs(observed))
            .count();
    return new PairedBootstrap(
        observed,
        leads[SAMPLES / 40],
        leads[SAMPLES - 1 - SAMPLES / 40],
        (asExtreme + 1.0) / (SAMPLES + 1));
  }

  private static double lead(List<Score> first, List<Score> second, IntUnaryOperator draw) {
    long difference = 0;
    long tokens = 0;
    for (int i = 0; i < first.size(); i++) {
      int sentence = draw.applyAsInt(i);
      difference += first.get(sentence).correct() - second.get(sentence).correct();
      tokens += first.get(sentence).gold();
    }
    return Score.ratio(difference, tokens);
  }
}
