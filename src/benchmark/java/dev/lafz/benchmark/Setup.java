package dev.lafz.benchmark;

import dev.lafz.io.TextReader;
import dev.lafz.text.Atoms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a run of the benchmark works with.
 *
 * @param text a document on each line
 * @param baseline the launcher of the release to compare with, if there is one
 * @param trial whether only to see that everything runs: one round, and little training
 */
record Setup(Path home, Path data, Path text, Optional<Path> baseline, boolean trial) {
  static final String BASELINE = "eb0664a";

  private static final int TRIAL_STEP = 20;

  /** Reads what {@code bin/benchmark} passes, which child processes inherit. */
  static Setup fromProperties() {
    Path data = Path.of(System.getProperty("lafz.data"));
    String text = System.getProperty("lafz.text", "");
    return new Setup(
        Path.of(System.getProperty("lafz.home")),
        data,
        text.isEmpty() ? data.resolve("evaluation-only/unseen.txt") : Path.of(text),
        Optional.of(Path.of(System.getProperty("lafz.baseline"), "bin", "lafz"))
            .filter(Files::exists),
        Boolean.getBoolean("lafz.trial"));
  }

  Path scratch() throws IOException {
    return Files.createDirectories(
        home.resolve("target/benchmark").resolve(trial ? "trial" : "scratch"));
  }

  int rounds(int wanted) {
    return trial ? 1 : wanted;
  }

  <T> List<T> forTraining(List<T> sentences) {
    return IntStream.range(0, sentences.size())
        .filter(i -> !trial || i % TRIAL_STEP == 0)
        .mapToObj(sentences::get)
        .toList();
  }

  List<String> lines() throws IOException {
    return TextReader.lines(text);
  }

  /** Counts tokens as typed, which is the same for every system. */
  static long tokens(List<String> lines) {
    return lines.stream().mapToLong(line -> Atoms.scan(line, 0, line.length()).size()).sum();
  }

  /** Returns the command that annotates a file by line with this checkout. */
  List<String> lafz(Path input, String... options) {
    return annotate(home.resolve("bin/lafz"), input, options);
  }

  static List<String> annotate(Path launcher, Path input, String... options) {
    return Stream.concat(
            Stream.of(launcher.toString(), "annotate", input.toString(), "--lines"),
            Stream.of(options))
        .toList();
  }

  /** Returns the command that runs a class in a JVM of its own. */
  static List<String> java(Class<?> main, String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-cp",
                System.getProperty("java.class.path")));
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.startsWith("lafz."))
        .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return command;
  }
}
