package dev.lafz.cli;

import dev.lafz.format.Document;
import dev.lafz.format.Format;
import dev.lafz.io.TextReader;
import dev.lafz.uima.Pipeline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.TypeSystem;
import org.jspecify.annotations.Nullable;

/** Annotates and renders documents on any thread. A document's failure is a value, not thrown. */
final class Annotator {
  /**
   * What became of some documents.
   *
   * @param types the type system, if the output is XMI
   */
  record Result(List<byte[]> output, List<String> failures, @Nullable TypeSystem types) {}

  private interface Source {
    Document annotate(Pipeline pipeline) throws IOException, UIMAException;
  }

  private final Pipeline.Settings settings;
  private final Format format;
  private final Queue<Pipeline> idle = new ConcurrentLinkedQueue<>();

  /**
   * Makes the first pipeline at once, so that a bad model or list fails the run and not each
   * document.
   */
  Annotator(Pipeline.Settings settings, Format format) throws UIMAException {
    this.settings = settings;
    this.format = format;
    idle.add(new Pipeline(settings));
  }

  Result file(Input input, Console console, InputOptions options) {
    return run(
        input.name(),
        pipeline -> {
          try (TextReader reader = input.open(console, options.encoding)) {
            return Document.ofContent(
                input.name(), input.file(), reader.readAll(options.maxChars), pipeline);
          }
        });
  }

  Result lines(Input input, Lines.Batch batch) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < batch.lines().size(); i++) {
      String id = input.name() + ":" + (batch.first() + i);
      String line = batch.lines().get(i);
      Result result = run(id, pipeline -> Document.ofText(id, line, pipeline));
      result.output().forEach(output::writeBytes);
      failures.addAll(result.failures());
    }
    batch.failure().ifPresent(failures::add);
    return new Result(List.of(output.toByteArray()), failures, null);
  }

  private Result run(String id, Source source) {
    Pipeline pipeline = idle.poll();
    try {
      pipeline = pipeline != null ? pipeline : new Pipeline(settings);
      Document document = source.annotate(pipeline);
      return new Result(
          List.of(format.render(document)),
          List.of(),
          format == Format.XMI ? document.jcas().getTypeSystem() : null);
    } catch (IOException | UIMAException | RuntimeException | OutOfMemoryError e) {
      String cause = Pipeline.explain(e);
      if (e instanceof OutOfMemoryError || e.getCause() instanceof OutOfMemoryError) {
        pipeline = null;
        cause =
            "not enough memory; use --lines or fewer --threads, or raise the heap (JAVA_OPTS=-Xmx8g)";
      }
      return new Result(List.of(), List.of(cause.startsWith(id) ? cause : id + ": " + cause), null);
    } finally {
      if (pipeline != null) {
        idle.add(pipeline);
      }
    }
  }
}
