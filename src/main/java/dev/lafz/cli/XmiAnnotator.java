package dev.lafz.cli;

import dev.lafz.format.read.RawDocument;
import dev.lafz.format.write.Utf8Buffer;
import dev.lafz.task.Document;
import dev.lafz.task.Failures;
import dev.lafz.task.Settings;
import dev.lafz.uima.CasDocuments;
import dev.lafz.uima.CasPipeline;
import dev.lafz.uima.Xmi;
import dev.lafz.uima.XmiReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.TypeSystem;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** The part of {@link Annotator} that needs a CAS. Thread-safe. */
final class XmiAnnotator {
  private record CasTypes(TypeSystem types) implements Annotator.Types {
    @Override
    public void writeTo(Path file) throws IOException {
      Xmi.writeTypeSystem(types, file);
    }
  }

  private interface Work<T> {
    T with(CasPipeline pipeline) throws IOException, UIMAException;
  }

  private final Settings settings;
  private final Queue<CasPipeline> idle = new ConcurrentLinkedQueue<>();

  XmiAnnotator(Settings settings) {
    this.settings = settings;
  }

  /** Annotates XMI, whose type system may lie beside its file. */
  Document read(RawDocument raw, @Nullable Path file) throws IOException {
    return run(pipeline -> CasDocuments.read(raw.id(), annotate(raw, file, pipeline)));
  }

  /** Annotates text or XMI, and writes it as XMI. */
  Annotator.Types write(RawDocument raw, @Nullable Path file, Utf8Buffer out) throws IOException {
    return run(pipeline -> serialize(annotate(raw, file, pipeline), out));
  }

  /** Writes an annotated document as XMI. */
  Annotator.Types write(Document document, Utf8Buffer out) throws IOException {
    return run(
        pipeline -> {
          JCas jcas = pipeline.start(document.id(), document.text());
          CasDocuments.write(document, jcas, !settings.baseTypes());
          return serialize(jcas, out);
        });
  }

  private JCas annotate(RawDocument raw, @Nullable Path file, CasPipeline pipeline)
      throws IOException, UIMAException {
    JCas jcas =
        raw.kind() == RawDocument.Kind.XMI
            ? XmiReader.read(raw.id(), file, raw.text())
            : pipeline.start(raw.id(), raw.text());
    Annotator.checkLength(raw.id(), jcas.getDocumentText(), settings);
    pipeline.process(jcas);
    return jcas;
  }

  private static Annotator.Types serialize(JCas jcas, Utf8Buffer out) throws IOException {
    out.append(Xmi.serialize(jcas.getCas()));
    return new CasTypes(jcas.getTypeSystem());
  }

  /** A pipeline is not used again after a failure: its CAS may be what fills the heap. */
  private <T> T run(Work<T> work) throws IOException {
    try {
      CasPipeline pipeline = idle.poll();
      pipeline = pipeline != null ? pipeline : new CasPipeline(settings);
      T result = work.with(pipeline);
      idle.add(pipeline);
      return result;
    } catch (UIMAException e) {
      throw new IOException(Failures.explain(e), e.getCause());
    }
  }
}
