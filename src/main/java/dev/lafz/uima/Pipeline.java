package dev.lafz.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import dev.lafz.Internal;
import dev.lafz.io.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** The engines in a row, with a CAS to reuse. Not thread-safe: each thread makes its own. */
@Internal
public final class Pipeline {
  /**
   * The parameters of each engine, as alternating names and values; with none for entities, that
   * engine is left out.
   */
  public record Settings(
      List<Object> sentences,
      List<Object> words,
      List<Object> pos,
      Optional<List<Object>> entities) {}

  /**
   * How much of a CAS's last document may linger in its tables before it is dropped for a new one.
   */
  private static final int LONGEST_TEXT_BEFORE_RENEWAL = 1 << 20;

  private final List<AnalysisEngine> engines = new ArrayList<>();
  private final @Nullable AnalysisEngine recognizer;
  private JCas jcas;

  public Pipeline(Settings settings) throws UIMAException {
    jcas = JCasFactory.createJCas();
    engines.add(createEngine(UrduSentenceSplitter.class, settings.sentences().toArray()));
    engines.add(createEngine(UrduWordSegmenter.class, settings.words().toArray()));
    engines.add(createEngine(UrduPosTagger.class, settings.pos().toArray()));
    recognizer =
        settings.entities().isPresent()
            ? createEngine(UrduNamedEntityRecognizer.class, settings.entities().get().toArray())
            : null;
  }

  /** Returns the pipeline's CAS, holding just this Urdu text. */
  public JCas start(String id, String text) throws UIMAException {
    if (jcas.getDocumentText() != null
        && jcas.getDocumentText().length() > LONGEST_TEXT_BEFORE_RENEWAL) {
      jcas = JCasFactory.createJCas();
    }
    jcas.reset();
    DocumentMetaData data = DocumentMetaData.create(jcas);
    data.setDocumentId(id);
    data.setDocumentTitle(id);
    jcas.setDocumentText(text);
    jcas.setDocumentLanguage("ur");
    return jcas;
  }

  /** Adds the layers that a document lacks. */
  public void process(JCas document) throws AnalysisEngineProcessException {
    for (AnalysisEngine engine : engines) {
      engine.process(document);
    }
    if (recognizer != null && document.getAnnotationIndex(NamedEntity.class).size() == 0) {
      recognizer.process(document);
    }
  }

  /** Returns the message of a failure's cause, without UIMA's wrapping. */
  public static String explain(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null && !(cause instanceof BadInputException)) {
      cause = cause.getCause();
    }
    return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
  }
}
