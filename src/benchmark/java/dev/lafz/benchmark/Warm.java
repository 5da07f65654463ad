package dev.lafz.benchmark;

import dev.lafz.lab.eval.Table;
import dev.lafz.task.Settings;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import dev.lafz.uima.CasPipeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.apache.uima.UIMAException;

/**
 * Times warm code on one thread, each system in a JVM of its own. It warms up on the even lines and
 * is timed once on the odd ones, so that no cache has seen the text that counts.
 */
public final class Warm {
  private static final String OPENNLP = "OpenNLP: sentences, tokens and tags, with no CAS";
  private static final String TAGGED_CAS = "Lafz: text to tagged CAS";
  private static final int DOCUMENT_CHARS = 10_000;
  private static final int SLICES = 5;

  /** With the JVM's default flags, the compiler is still busy after fifteen seconds. */
  private static final long WARM_UP_NANOSECONDS = 25_000_000_000L;

  /** Work that is timed. */
  interface Work<T> {
    void on(T input) throws Exception;
  }

  private Warm() {}

  static void measure(Setup setup, Results results) throws IOException, InterruptedException {
    Map<String, Double> speeds = new LinkedHashMap<>();
    for (String system : List.of("opennlp", "cas", "layers")) {
      speeds.putAll(Run.figures(Setup.java(Warm.class, system)));
    }
    Table table = results.table("Warm, on one thread", "Work", "Thousand tokens a second");
    speeds.forEach((name, speed) -> table.row(name, Results.figure(speed / 1000)));
    results.atLeast(
        "Warm, one thread, text to tagged CAS: speed against OpenNLP",
        speeds.getOrDefault(TAGGED_CAS, Double.NaN) / speeds.getOrDefault(OPENNLP, Double.NaN),
        10,
        "×");
  }

  /** Reports the tokens a second of {@code opennlp}, {@code cas} or {@code layers}. */
  public static void main(String[] args) throws Exception {
    Setup setup = Setup.fromProperties();
    List<String> seen = documents(setup.lines(), 0);
    List<String> unseen = documents(setup.lines(), 1);
    if (args[0].equals("layers")) {
      Layers layers = new Layers();
      warmUp(setup, seen, layers::seconds);
      double[] seconds = new double[Tasks.ALL.size()];
      for (String text : unseen) {
        double[] more = layers.seconds(text);
        Arrays.setAll(seconds, task -> seconds[task] + more[task]);
      }
      for (int task = 0; task < seconds.length; task++) {
        Run.report("Lafz: " + Tasks.ALL.get(task) + " alone", Setup.tokens(unseen) / seconds[task]);
      }
    } else {
      boolean cas = args[0].equals("cas");
      Work<String> work = cas ? taggedCas() : OpenNlp.load(setup).withoutOutput();
      warmUp(setup, seen, work);
      Run.report(cas ? TAGGED_CAS : OPENNLP, speed(unseen, work, Setup::tokens));
    }
  }

  static Settings upToTags() {
    Settings settings = Settings.standard();
    for (Task<?> task : Tasks.ALL) {
      settings = task == Tasks.POS || Tasks.POS.needs(task) ? settings : settings.without(task);
    }
    return settings;
  }

  private static Work<String> taggedCas() throws UIMAException {
    CasPipeline pipeline = new CasPipeline(upToTags());
    return text -> pipeline.process(pipeline.start("document", text));
  }

  /** Joins every other line, from the first or second on, into documents as long as articles. */
  static List<String> documents(List<String> lines, int first) {
    List<String> documents = new ArrayList<>();
    StringBuilder document = new StringBuilder();
    for (int i = first; i < lines.size(); i += 2) {
      document.append(lines.get(i)).append("\n\n");
      if (document.length() > DOCUMENT_CHARS || i + 2 >= lines.size()) {
        documents.add(document.toString());
        document.setLength(0);
      }
    }
    return documents;
  }

  static <T> void warmUp(Setup setup, List<T> inputs, Work<T> work) throws Exception {
    long end = System.nanoTime() + (setup.trial() ? 0 : WARM_UP_NANOSECONDS);
    for (int i = 0; System.nanoTime() < end; i++) {
      work.on(inputs.get(i % inputs.size()));
    }
  }

  /** Returns the median tokens a second over a few slices of the inputs. */
  static <T> double speed(List<T> inputs, Work<T> work, ToLongFunction<List<T>> tokens)
      throws Exception {
    double[] speeds = new double[Math.min(SLICES, inputs.size())];
    for (int i = 0; i < speeds.length; i++) {
      List<T> slice =
          inputs.subList(
              i * inputs.size() / speeds.length, (i + 1) * inputs.size() / speeds.length);
      long start = System.nanoTime();
      for (T input : slice) {
        work.on(input);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      speeds[i] = tokens.applyAsLong(slice) / seconds;
    }
    return Run.median(speeds);
  }
}
