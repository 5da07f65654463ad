package dev.lafz.cli;

import dev.lafz.format.conllu.ConlluReader;
import dev.lafz.format.read.Item;
import dev.lafz.format.read.RawDocument;
import dev.lafz.format.write.DocumentWriter;
import dev.lafz.format.write.Format;
import dev.lafz.format.write.Origin;
import dev.lafz.format.write.Utf8Buffer;
import dev.lafz.io.BadInputException;
import dev.lafz.task.Document;
import dev.lafz.task.Failures;
import dev.lafz.task.Pipeline;
import dev.lafz.task.Settings;
import dev.lafz.task.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Annotates and renders documents on any thread. A document's failure is a value, not thrown. UIMA
 * is loaded only when XMI is read or written.
 */
final class Annotator {
  /** Describes the types that an XMI document uses. */
  interface Types {
    void writeTo(Path file) throws IOException;
  }

  /** What became of a job. */
  static final class Result {
    final Utf8Buffer output = new Utf8Buffer();
    final List<String> failures = new ArrayList<>();
    int documents;
    @Nullable Types types;
  }

  private final Settings settings;
  private final @Nullable DocumentWriter writer;
  private final Pipeline pipeline;
  private @Nullable XmiAnnotator xmi;

  /** Loads at once, so that a bad model or list fails the run and not each document. */
  Annotator(Settings asked, Format format) throws IOException {
    writer = format.writer();
    Settings needed = asked;
    for (Task<?> task : writer == null ? List.<Task<?>>of() : writer.unwritten()) {
      needed = needed.without(task);
    }
    settings = needed;
    pipeline = new Pipeline(settings);
  }

  Result run(Job job) {
    if (writer != null && job.shape() != Job.Shape.WHOLE) {
      try {
        return together(job, writer);
      } catch (RuntimeException | OutOfMemoryError e) {
        // Taken one by one, only the document at fault is lost, and it is named.
      }
    }
    return oneByOne(job);
  }

  /** Annotates lines or rows, which are always plain text, in one go. */
  private Result together(Job job, DocumentWriter format) {
    Result result = new Result();
    List<Document> documents = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    for (int i = 0; i < job.items().size(); i++) {
      Item item = job.items().get(i);
      if (item instanceof RawDocument raw) {
        documents.add(new Document(raw.id(), raw.text()));
        origins.add(job.origin(i, raw));
      } else if (item instanceof Item.Failure failure) {
        result.failures.add(failure.message());
      }
    }
    pipeline.annotate(documents);
    for (int i = 0; i < documents.size(); i++) {
      format.write(documents.get(i), origins.get(i), result.output);
    }
    result.documents = documents.size();
    return result;
  }

  private Result oneByOne(Job job) {
    Result result = new Result();
    for (int i = 0; i < job.items().size(); i++) {
      Item item = job.items().get(i);
      if (item instanceof RawDocument raw) {
        result.output.mark();
        try {
          annotate(raw, job.input().file(), job.origin(i, raw), result);
          result.documents++;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          result.failures.add(explain(raw.id(), e));
          result.output.discardSinceMark();
        }
      } else if (item instanceof Item.Failure failure) {
        result.failures.add(failure.message());
      }
    }
    return result;
  }

  private void annotate(RawDocument raw, @Nullable Path file, Origin origin, Result result)
      throws IOException {
    if (raw.kind() == RawDocument.Kind.CONLLU) {
      Document document = ConlluReader.read(raw.id(), raw.text());
      checkLength(raw.id(), document.text(), settings);
      pipeline.annotate(document);
      if (writer == null) {
        result.types = xmi().write(document, result.output);
      } else {
        writer.write(document, origin, result.output);
      }
    } else if (writer == null) {
      result.types = xmi().write(raw, file, result.output);
    } else if (raw.kind() == RawDocument.Kind.XMI) {
      writer.write(xmi().read(raw, file), origin, result.output);
    } else {
      writer.write(pipeline.annotate(new Document(raw.id(), raw.text())), origin, result.output);
    }
  }

  private synchronized XmiAnnotator xmi() {
    if (xmi == null) {
      xmi = new XmiAnnotator(settings);
    }
    return xmi;
  }

  /** The reader cannot tell an annotated file's text from its markup, so the limit applies here. */
  static void checkLength(String id, String text, Settings settings) throws BadInputException {
    if (text.length() > settings.maxChars()) {
      throw new BadInputException(
          id,
          "its text is longer than "
              + settings.maxChars()
              + " characters; split it, or raise --max-chars");
    }
  }

  private static String explain(String id, Throwable failure) {
    String cause =
        failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError
            ? "not enough memory; use --lines or fewer --threads, or raise the heap (JAVA_OPTS=-Xmx8g)"
            : Failures.explain(failure);
    return cause.startsWith(id) ? cause : id + ": " + cause;
  }
}
