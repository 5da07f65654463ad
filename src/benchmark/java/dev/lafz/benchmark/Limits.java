package dev.lafz.benchmark;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import dev.lafz.lab.eval.Table;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import dev.lafz.uima.Pipeline;
import dev.lafz.uima.UrduNormalizer;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.jcas.JCas;

/** Shows that time and memory stay linear on hostile text, and what the models weigh. */
final class Limits {
  private static final int SIZE = 1_000_000;
  private static final double MEGABYTE = 1 << 20;

  private Limits() {}

  /** Measures the heap that the default models take once they have seen the whole corpus. */
  static Table modelHeap() throws IOException {
    long before = usedHeap();
    for (String text : Corpus.documents()) {
      for (Span sentence : SentenceSplitter.shipped().split(text)) {
        List<String> words =
            WordSegmenter.shipped().segment(text, sentence.begin(), sentence.end()).forms();
        PosTagger.shipped().tag(words);
        EntityRecognizer.shipped().find(words);
      }
    }
    return new Table("Heap", "what", "MB")
        .row("the five default models, caches warm", Math.round((usedHeap() - before) / MEGABYTE));
  }

  private static long usedHeap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  static Table hostileText() throws IOException, UIMAException {
    String prose = String.join(" ", Corpus.documents());
    Map<String, String> kinds = new LinkedHashMap<>();
    kinds.put("ordinary text", prose);
    kinds.put("no space", prose.replaceAll("\\P{L}", ""));
    kinds.put("no sentence mark", prose.replaceAll("\\p{P}", ""));
    kinds.put("only marks", "۔ ؟!،\"(");
    kinds.put("only diacritics", "\u0651\u064E\u0650\u0654");
    Table table =
        new Table(
            "One document through all five engines",
            "text",
            "1M characters: s",
            "10M: s",
            "of which collecting",
            "1M: MB allocated",
            "10M: MB allocated");
    Pipeline pipeline =
        new Pipeline(
            new Pipeline.Settings(List.of(), List.of(), List.of(), Optional.of(List.of())));
    AnalysisEngine normalizer = createEngine(UrduNormalizer.class);
    for (Map.Entry<String, String> kind : kinds.entrySet()) {
      String text = kind.getValue().repeat(10 * SIZE / kind.getValue().length() + 1);
      measure(pipeline, normalizer, text.substring(0, SIZE));
      Cost small = measure(pipeline, normalizer, text.substring(0, SIZE));
      Cost large = measure(pipeline, normalizer, text.substring(0, 10 * SIZE));
      table.row(
          kind.getKey(),
          small.seconds(),
          large.seconds(),
          large.collecting(),
          small.megabytes(),
          large.megabytes());
    }
    return table;
  }

  private static long millisCollecting() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }

  private record Cost(String seconds, String collecting, long megabytes) {}

  private static Cost measure(Pipeline pipeline, AnalysisEngine normalizer, String text)
      throws UIMAException {
    com.sun.management.ThreadMXBean thread =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    JCas jcas = pipeline.start("hostile", text);
    System.gc();
    long bytes = thread.getCurrentThreadAllocatedBytes();
    long collecting = millisCollecting();
    long start = System.nanoTime();
    normalizer.process(jcas);
    pipeline.process(jcas);
    return new Cost(
        String.format(Locale.ROOT, "%.2f", (System.nanoTime() - start) / 1e9),
        String.format(Locale.ROOT, "%.2f", (millisCollecting() - collecting) / 1e3),
        Math.round((thread.getCurrentThreadAllocatedBytes() - bytes) / MEGABYTE));
  }
}
