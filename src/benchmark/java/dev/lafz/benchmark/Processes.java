package dev.lafz.benchmark;

import dev.lafz.lab.eval.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole processes, from their start to the last byte of CoNLL-U. */
final class Processes {
  private static final String TAGS = "Lafz: sentences, words and tags";
  private static final String EVERY_LAYER = "Lafz: every layer";
  private static final String OPENNLP = "OpenNLP: sentences, tokens and tags, one thread";
  private static final String OLD_TAGS = Setup.BASELINE + ": sentences, words and tags";
  private static final String OLD_DEFAULT = Setup.BASELINE + ": its four layers";
  private static final String[] ONLY_TAGS = {"--no-entities", "--no-lemmas", "--no-trees"};
  private static final Run MISSING = new Run(Double.NaN, Double.NaN);

  private Processes() {}

  static void onTheText(Setup setup, Results results) throws IOException, InterruptedException {
    prepare(setup);
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put(TAGS, setup.lafz(setup.text(), ONLY_TAGS));
    commands.put(EVERY_LAYER, setup.lafz(setup.text()));
    commands.put(OPENNLP, Setup.java(OpenNlp.class));
    setup
        .baseline()
        .ifPresent(
            old -> commands.put(OLD_TAGS, Setup.annotate(old, setup.text(), "--no-entities")));
    Map<String, Run> runs =
        measure(
            commands,
            setup.rounds(3),
            results,
            String.format(
                Locale.ROOT, "Whole processes on %,d tokens", Setup.tokens(setup.lines())));
    Run tags = runs.getOrDefault(TAGS, MISSING);
    Run all = runs.getOrDefault(EVERY_LAYER, MISSING);
    double openNlp = runs.getOrDefault(OPENNLP, MISSING).seconds();
    double old = runs.getOrDefault(OLD_TAGS, MISSING).seconds();
    results.atLeast(
        "Sentences, words and tags: speed against the OpenNLP process",
        openNlp / tags.seconds(),
        6,
        "×");
    results.atLeast("The same against " + Setup.BASELINE, old / tags.seconds(), 3, "×");
    results.atLeast(
        "Every layer: speed against the OpenNLP process", openNlp / all.seconds(), 1, "×");
    results.atMost(
        "Every layer: time against " + Setup.BASELINE + "'s for tags alone",
        all.seconds() / old,
        1.25,
        "×");
    results.atMost("Every layer: peak resident memory", all.megabytes(), 600, " MB");
  }

  static void onTwoThreads(Setup setup, Results results) throws IOException, InterruptedException {
    prepare(setup);
    Path text =
        Files.write(
            setup.scratch().resolve("ten-times.txt"),
            Collections.nCopies(10, String.join("\n", setup.lines())));
    Map<String, List<String>> commands = new LinkedHashMap<>();
    for (String threads : List.of("1", "2")) {
      commands.put(
          "--threads " + threads,
          Stream.concat(setup.lafz(text, ONLY_TAGS).stream(), Stream.of("--threads", threads))
              .toList());
    }
    List<Run> runs =
        List.copyOf(
            measure(
                    commands,
                    setup.rounds(3),
                    results,
                    "Sentences, words and tags on ten times the text")
                .values());
    Files.delete(text);
    results.atLeast(
        "Two threads against one, on ten times the text",
        runs.get(0).seconds() / runs.get(1).seconds(),
        1.7,
        "×");
  }

  static void onOneSentence(Setup setup, Results results) throws IOException, InterruptedException {
    Path sentence = prepare(setup);
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put(EVERY_LAYER, setup.lafz(sentence));
    setup.baseline().ifPresent(old -> commands.put(OLD_DEFAULT, Setup.annotate(old, sentence)));
    Map<String, Run> runs = measure(commands, setup.rounds(7), results, "One sentence");
    results.atMost(
        "One sentence, every layer: time against " + Setup.BASELINE,
        runs.getOrDefault(EVERY_LAYER, MISSING).seconds()
            / runs.getOrDefault(OLD_DEFAULT, MISSING).seconds(),
        1,
        "×");
  }

  /**
   * Lets the launchers build their jars and class archives untimed, and returns the sentence used.
   */
  private static Path prepare(Setup setup) throws IOException, InterruptedException {
    Path sentence =
        Files.writeString(setup.scratch().resolve("sentence.txt"), "وہ کل لاہورسے کراچی گیا۔\n");
    Run.of(setup.lafz(sentence));
    if (setup.baseline().isPresent()) {
      Run.of(Setup.annotate(setup.baseline().get(), sentence));
    }
    return sentence;
  }

  private static Map<String, Run> measure(
      Map<String, List<String>> commands, int rounds, Results results, String title)
      throws IOException, InterruptedException {
    Map<String, Run> runs = Run.medians(commands, rounds);
    Table table = results.table(title + ", medians of " + rounds, "Process", "Seconds", "Peak MB");
    runs.forEach(
        (name, run) ->
            table.row(name, Results.figure(run.seconds()), Results.figure(run.megabytes())));
    return runs;
  }
}
