package dev.lafz.benchmark;

import dev.lafz.lab.eval.Table;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Shows that each layer's time is linear in the length of one document, on odd text too. */
final class Scaling {
  private static final int TIMES = 10;

  /** Shorter times than this are mostly the noise of the clock and the compiler. */
  private static final double MEASURABLE_SECONDS = 0.02;

  /** A long document misses the processor's caches more; a quadratic layer would give 100. */
  private static final int LINEAR_AT_MOST = 15;

  private Scaling() {}

  static void measure(Setup setup, Results results) throws Exception {
    int size = setup.trial() ? 2_000 : 150_000;
    String prose = String.join("\n", setup.lines());
    Map<String, String> kinds = new LinkedHashMap<>();
    kinds.put("Ordinary text", prose);
    kinds.put("No space", prose.replaceAll("\\P{L}", ""));
    kinds.put("No sentence mark", prose.replaceAll("[\\p{P}\\n]", ""));
    kinds.put("Only marks", "۔ ؟!،\"(");
    kinds.put("Only diacritics", "\u0651\u064E\u0650\u0654");
    Table table =
        results.table(
            String.format(
                Locale.ROOT,
                "One document of %,d characters: its time against a tenth of it",
                TIMES * size),
            Stream.concat(Stream.of("Text", "Seconds"), Tasks.ALL.stream().map(Task::name))
                .toArray(String[]::new));
    Layers layers = new Layers();
    Warm.warmUp(setup, Warm.documents(setup.lines(), 0), layers::seconds);
    double worst = Double.NaN;
    for (Map.Entry<String, String> kind : kinds.entrySet()) {
      String text =
          kind.getValue()
              .repeat(TIMES * size / kind.getValue().length() + 1)
              .substring(0, TIMES * size);
      // Each kind of text runs other code, which must be warm too.
      layers.seconds(text.substring(0, 3 * size));
      double[] tenths = new double[Tasks.ALL.size()];
      for (int from = 0; from < text.length(); from += size) {
        double[] more = layers.seconds(text.substring(from, from + size));
        Arrays.setAll(tenths, task -> tenths[task] + more[task]);
      }
      double[] whole = layers.seconds(text);
      List<String> cells =
          new ArrayList<>(List.of(kind.getKey(), Results.figure(Arrays.stream(whole).sum())));
      for (int task = 0; task < whole.length; task++) {
        double ratio =
            whole[task] < MEASURABLE_SECONDS ? Double.NaN : TIMES * whole[task] / tenths[task];
        cells.add(Results.figure(ratio));
        worst = Double.isNaN(worst) || ratio > worst ? ratio : worst;
      }
      table.row(cells.toArray());
    }
    results.atMost(
        "Ten times the text: time of the worst layer, on the worst kind of text",
        worst,
        LINEAR_AT_MOST,
        "×");
  }
}
