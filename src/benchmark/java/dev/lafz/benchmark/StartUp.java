package dev.lafz.benchmark;

import dev.lafz.lab.eval.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;

/** Times whole processes: {@code bin/lafz} on one sentence, and one that only creates a JCas. */
public final class StartUp {
  private static final int RUNS = 7;

  private StartUp() {}

  /** The process to compare with. */
  public static void main(String[] args) throws UIMAException {
    JCasFactory.createJCas();
  }

  static Table measure(Path home, Path scratch) throws IOException, InterruptedException {
    Path sentence =
        Files.writeString(scratch.resolve("sentence.txt"), "وہ کل لاہورسے کراچی گیا۔\n");
    double lafz =
        medianSeconds(home.resolve("bin/lafz").toString(), "annotate", sentence.toString());
    double bare =
        medianSeconds(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            StartUp.class.getName());
    return new Table("Start-up, median of " + RUNS + " processes", "process", "seconds")
        .row("bin/lafz annotate, one sentence", String.format(Locale.ROOT, "%.2f", lafz))
        .row("only creates a JCas", String.format(Locale.ROOT, "%.2f", bare));
  }

  private static double medianSeconds(String... command) throws IOException, InterruptedException {
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      if (new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start()
              .waitFor()
          != 0) {
        throw new IOException(command[0] + " failed");
      }
      seconds[run] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[RUNS / 2];
  }
}
