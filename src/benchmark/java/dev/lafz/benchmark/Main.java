package dev.lafz.benchmark;

import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.uima.UIMAException;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;

/**
 * Runs the parts of the benchmark that are named, or all: {@code stages}, {@code limits}, {@code
 * startup}.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args)
      throws IOException, UIMAException, RunnerException, InterruptedException {
    List<String> parts = args.length == 0 ? List.of("limits", "startup", "stages") : List.of(args);
    Path home = Path.of(System.getProperty("lafz.home"));
    Path scratch = Files.createDirectories(home.resolve("target/benchmark/scratch"));
    Report report = new Report();
    if (parts.contains("limits")) {
      report.add(Limits.modelHeap()).add(Limits.hostileText());
    }
    if (parts.contains("startup")) {
      report.add(StartUp.measure(home, scratch));
    }
    if (parts.contains("stages")) {
      report.add(stages(scratch));
    }
    System.out.print(report.toText());
  }

  private static Table stages(Path scratch) throws IOException, RunnerException {
    OpenNlp.train(scratch);
    long tokens = Corpus.documents().stream().mapToLong(Corpus::atoms).sum();
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(Stages.class.getName())
                    .forks(1)
                    .warmupIterations(4)
                    .warmupTime(TimeValue.seconds(3))
                    .measurementIterations(9)
                    .measurementTime(TimeValue.seconds(3))
                    .jvmArgs(
                        "-Xms2g",
                        "-Xmx2g",
                        "-XX:+AlwaysPreTouch",
                        "-XX:+UseParallelGC",
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+UseTransparentHugePages",
                        "-Dlafz.data=" + Corpus.data(),
                        "-Dlafz.opennlp=" + scratch)
                    .shouldFailOnError(true)
                    .build())
            .run();
    return speeds(results, tokens);
  }

  /** Reports medians, because on a shared machine a few iterations are far slower than the rest. */
  private static Table speeds(Collection<RunResult> results, long tokens) {
    Map<String, Statistics> passesPerSecond = new TreeMap<>();
    for (RunResult run : results) {
      Result<?> result = run.getPrimaryResult();
      passesPerSecond.put(result.getLabel(), result.getStatistics());
    }
    Table table =
        new Table(
            "Speed on " + tokens + " tokens",
            "benchmark",
            "thousand tokens/s",
            "slowest",
            "fastest",
            "times OpenNLP");
    double thousands = tokens / 1000.0;
    passesPerSecond.forEach(
        (name, passes) -> {
          Statistics rival =
              passesPerSecond.get(
                  name.replace("lafz", "openNlp").replaceFirst("Pipeline.+", "Pipeline"));
          table.row(
              name,
              Math.round(median(passes) * thousands),
              Math.round(passes.getMin() * thousands),
              Math.round(passes.getMax() * thousands),
              rival == null || !name.startsWith("lafz")
                  ? ""
                  : String.format(Locale.ROOT, "%.1f", median(passes) / median(rival)));
        });
    return table;
  }

  private static double median(Statistics iterations) {
    return iterations.getPercentile(50);
  }
}
