package dev.lafz.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;

/**
 * Runs the sections of the benchmark that are named, or all, and prints their tables in Markdown.
 */
public final class Main {
  private interface Section {
    void measure(Setup setup, Results results) throws Exception;
  }

  private Main() {}

  public static void main(String[] args) throws Exception {
    Map<String, Section> sections = new LinkedHashMap<>();
    sections.put("process", Processes::onTheText);
    sections.put("threads", Processes::onTwoThreads);
    sections.put("warm", Warm::measure);
    sections.put("startup", Processes::onOneSentence);
    sections.put("parser", Parsers::measure);
    sections.put("heap", Heap::measure);
    // Last, since it alone fills this JVM's own heap.
    sections.put("scaling", Scaling::measure);
    if (!sections.keySet().containsAll(List.of(args))) {
      System.err.println("benchmark: the sections are " + String.join(", ", sections.keySet()));
      System.exit(2);
    }
    if (args.length > 0) {
      sections.keySet().retainAll(List.of(args));
    }
    Setup setup = Setup.fromProperties();
    trainRivals(setup, sections.keySet());
    Results results = new Results();
    try {
      for (Map.Entry<String, Section> section : sections.entrySet()) {
        System.err.println(section.getKey());
        section.getValue().measure(setup, results);
      }
    } finally {
      System.out.write(results.toMarkdown().getBytes(UTF_8));
      System.out.flush();
    }
  }

  /** Trains both at once, before any clock starts. */
  private static void trainRivals(Setup setup, Set<String> sections) throws Exception {
    FutureTask<Setup> malt =
        new FutureTask<>(
            () -> {
              if (sections.contains("parser")) {
                Parsers.trainMalt(setup);
              }
              return setup;
            });
    new Thread(malt).start();
    if (sections.contains("process") || sections.contains("warm")) {
      OpenNlp.train(setup);
    }
    malt.get();
  }
}
