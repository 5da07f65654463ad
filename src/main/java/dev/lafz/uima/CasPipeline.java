package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import dev.lafz.Internal;
import dev.lafz.task.Settings;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;

/** The tasks' engines in a row, with a CAS to reuse. Not thread-safe: each thread makes its own. */
@Internal
public final class CasPipeline {
  /**
   * How much of a CAS's last document may linger in its tables before it is dropped for a new one.
   */
  private static final int LONGEST_TEXT_BEFORE_RENEWAL = 1 << 20;

  private final Settings settings;
  private final Map<Task<?>, AnalysisEngine> engines = new LinkedHashMap<>();
  private JCas jcas;

  public CasPipeline(Settings settings) throws UIMAException {
    this.settings = settings;
    jcas = JCasFactory.createJCas();
    for (Task<?> task : settings.tasks()) {
      engines.put(task, engine(task, settings));
    }
  }

  private static AnalysisEngine engine(Task<?> task, Settings settings) throws UIMAException {
    List<Object> parameters =
        new ArrayList<>(List.of(UrduAnnotator.PARAM_MAX_DOCUMENT_LENGTH, settings.maxChars()));
    // An engine that replaces its layer also removes those that depend on it.
    parameters.addAll(
        List.of(UrduAnnotator.PARAM_REPLACE, settings.replaced().contains(task.name())));
    parameters.addAll(List.of(ComponentParameters.PARAM_MAPPING_ENABLED, !settings.baseTypes()));
    settings.parameters(task).forEach((name, value) -> parameters.addAll(List.of(name, value)));
    try {
      return AnalysisEngineFactory.createEngine(
          Class.forName(task.engine()).asSubclass(UrduAnnotator.class), parameters.toArray());
    } catch (ClassNotFoundException e) {
      throw new ResourceInitializationException(e);
    }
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
    for (Map.Entry<Task<?>, AnalysisEngine> entry : engines.entrySet()) {
      if (!isSettled(entry.getKey(), document)) {
        entry.getValue().process(document);
      }
    }
    if (settings.baseTypes()) {
      BaseTypes.convert(document);
    }
  }

  /** Whoever marked some entities is taken to have marked them all. */
  private boolean isSettled(Task<?> task, JCas document) {
    return task == Tasks.ENTITIES
        && !settings.replaces(task)
        && document.getAnnotationIndex(NamedEntity.class).size() > 0;
  }
}
