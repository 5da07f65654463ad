package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import dev.lafz.io.AtomicFile;
import dev.lafz.io.InputFiles;
import dev.lafz.io.Locations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.OperationalProperties;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Writes each document to its id plus {@code .xmi}, atomically and in XML 1.0, with a
 * TypeSystem.xml beside it. An id that is too long, or that the run has used, gives way to the URI.
 * Many instances can write at once, so it does not slow a CPE down.
 */
@OperationalProperties(modifiesCas = false)
public final class XmiFileWriter extends JCasAnnotator_ImplBase {
  /** The folder to write into. */
  public static final String PARAM_TARGET_LOCATION = ComponentParameters.PARAM_TARGET_LOCATION;

  @ConfigurationParameter(name = PARAM_TARGET_LOCATION, defaultValue = "output")
  private String targetLocation;

  private final Set<Path> described = new HashSet<>();

  private @Nullable OutputFolder folder;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      folder();
    } catch (IOException e) {
      throw new ResourceInitializationException(e);
    }
  }

  private OutputFolder folder() throws IOException {
    if (folder == null) {
      folder = OutputFolder.join(Locations.path(targetLocation));
    }
    return folder;
  }

  @Override
  public void process(JCas jcas) throws AnalysisEngineProcessException {
    try {
      Path file = folder().claim(DocumentMetaData.get(jcas));
      if (described.add(file.getParent())) {
        Xmi.writeTypeSystem(jcas.getTypeSystem(), file.resolveSibling(InputFiles.TYPE_SYSTEM));
      }
      AtomicFile.write(file, Xmi.serialize(jcas.getCas()));
    } catch (IOException | IllegalArgumentException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  @Override
  public void collectionProcessComplete() {
    destroy();
  }

  @Override
  public void destroy() {
    if (folder != null) {
      folder.leave();
      folder = null;
    }
    described.clear();
  }
}
