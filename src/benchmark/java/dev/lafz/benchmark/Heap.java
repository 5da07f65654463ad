package dev.lafz.benchmark;

import dev.lafz.lab.eval.Table;
import dev.lafz.task.Document;
import dev.lafz.task.Pipeline;
import dev.lafz.task.Settings;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Weighs the default models in a JVM of their own, once they have seen the text. */
public final class Heap {
  private Heap() {}

  static void measure(Setup setup, Results results) throws IOException, InterruptedException {
    Map<String, Double> megabytes = Run.figures(Setup.java(Heap.class));
    Table table = results.table("The default models on the heap", "When", "MB");
    megabytes.forEach((when, size) -> table.row(when, Results.figure(size)));
    results.atMost(
        "The default models on the heap, caches warm",
        Collections.max(megabytes.values()),
        150,
        " MB");
  }

  public static void main(String[] args) throws IOException {
    List<String> lines = Setup.fromProperties().lines();
    double before = usedMegabytes();
    Pipeline pipeline = new Pipeline(Settings.standard());
    Run.report("Just loaded", usedMegabytes() - before);
    lines.forEach(line -> pipeline.annotate(new Document("line", line)));
    Run.report("After the text, with their caches", usedMegabytes() - before);
    Reference.reachabilityFence(pipeline);
    Reference.reachabilityFence(lines);
  }

  /** The pools' sizes right after the collection leave out the buffers that threads take next. */
  private static double usedMegabytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
            .flatMap(pool -> Stream.ofNullable(pool.getCollectionUsage()))
            .mapToLong(usage -> usage.getUsed())
            .sum()
        / (double) (1 << 20);
  }
}
