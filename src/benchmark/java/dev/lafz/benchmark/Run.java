package dev.lafz.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * What a fresh process cost.
 *
 * @param megabytes its peak resident memory; NaN where the system does not tell
 */
record Run(double seconds, double megabytes) {
  private static final int POLL_MILLISECONDS = 50;

  /** Times a command whose output is thrown away. */
  static Run of(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = start(command, ProcessBuilder.Redirect.DISCARD);
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    double megabytes = Double.NaN;
    while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
      megabytes = peak(status).orElse(megabytes);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    finish(command, process);
    return new Run(seconds, megabytes);
  }

  /** Runs a command that prints a name, a tab and a figure on each line. */
  static Map<String, Double> figures(List<String> command)
      throws IOException, InterruptedException {
    Process process = start(command, ProcessBuilder.Redirect.PIPE);
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    finish(command, process);
    Map<String, Double> figures = new LinkedHashMap<>();
    output
        .lines()
        .map(line -> line.split("\t", -1))
        .forEach(cells -> figures.put(cells[0], Double.valueOf(cells[1])));
    return figures;
  }

  /** Prints a figure for {@link #figures}. */
  static void report(String name, double figure) {
    System.out.println(name + "\t" + figure);
  }

  private static Process start(List<String> command, ProcessBuilder.Redirect output)
      throws IOException {
    return new ProcessBuilder(command)
        .redirectOutput(output)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static void finish(List<String> command, Process process)
      throws IOException, InterruptedException {
    if (process.waitFor() != 0) {
      throw new IOException("failed: " + String.join(" ", command));
    }
  }

  /** Linux keeps the high-water mark only while the process lives. */
  private static Optional<Double> peak(Path status) {
    try {
      return Files.readAllLines(status).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .map(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Runs the commands in turns, so that a slow minute of the machine slows them all. */
  static Map<String, Run> medians(Map<String, List<String>> commands, int rounds)
      throws IOException, InterruptedException {
    Map<String, List<Run>> runs = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<String, List<String>> command : commands.entrySet()) {
        Run run = of(command.getValue());
        System.err.printf(Locale.ROOT, "  %s: %.2f s%n", command.getKey(), run.seconds());
        runs.computeIfAbsent(command.getKey(), name -> new ArrayList<>()).add(run);
      }
    }
    Map<String, Run> medians = new LinkedHashMap<>();
    runs.forEach(
        (name, all) ->
            medians.put(
                name,
                new Run(
                    median(all.stream().mapToDouble(Run::seconds).toArray()),
                    median(all.stream().mapToDouble(Run::megabytes).toArray()))));
    return medians;
  }

  static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
