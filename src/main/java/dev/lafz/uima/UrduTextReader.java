package dev.lafz.uima;

import static java.util.Objects.requireNonNull;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import dev.lafz.io.BadInputException;
import dev.lafz.io.InputFiles;
import dev.lafz.io.Locations;
import dev.lafz.io.TextReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.ProgressImpl;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Reads a document from each text file: plain or gzip, in UTF-8, UTF-16 or Windows-1256, with any
 * line ends. A file that is not text fails by name, and the next call goes on with the next file.
 */
@TypeCapability(outputs = "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData")
public final class UrduTextReader extends JCasCollectionReader_ImplBase {
  /** A file, or a folder to read with all the folders below it. */
  public static final String PARAM_SOURCE_LOCATION = ComponentParameters.PARAM_SOURCE_LOCATION;

  @ConfigurationParameter(name = PARAM_SOURCE_LOCATION)
  private String sourceLocation;

  /** The encoding of all files. If it is not set, that of each file is guessed. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  /** The language to give the documents. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, defaultValue = "ur")
  private String documentLanguage;

  /** Files with more characters than this are refused. */
  public static final String PARAM_MAX_DOCUMENT_LENGTH = UrduAnnotator.PARAM_MAX_DOCUMENT_LENGTH;

  @ConfigurationParameter(
      name = PARAM_MAX_DOCUMENT_LENGTH,
      defaultValue = "" + TextReader.DEFAULT_LIMIT)
  private int maxDocumentLength;

  private @Nullable Charset charset;
  private List<InputFiles.Found> files = List.of();
  private int next;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    try {
      Path source = Locations.path(sourceLocation);
      if (!Files.exists(source)) {
        throw new BadInputException(source, "no such file or folder");
      }
      charset = sourceEncoding == null ? null : Charset.forName(sourceEncoding);
      files = InputFiles.list(source, folder -> false);
      next = 0;
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public boolean hasNext() {
    return next < files.size();
  }

  @Override
  public void getNext(JCas jcas) throws IOException {
    InputFiles.Found found = files.get(next++);
    String text;
    try (TextReader reader = TextReader.open(found.file(), charset)) {
      text = reader.readAll(maxDocumentLength);
    }
    Path source = Locations.path(sourceLocation).toAbsolutePath();
    String base =
        (Files.isDirectory(source) ? source : requireNonNull(source.getParent()))
            .toUri()
            .toString();
    DocumentMetaData data = DocumentMetaData.create(jcas);
    data.setDocumentId(found.relative().toString().replace(File.separatorChar, '/'));
    data.setDocumentTitle(String.valueOf(found.file().getFileName()));
    data.setDocumentUri(found.file().toUri().toString());
    data.setDocumentBaseUri(base);
    data.setCollectionId(base);
    jcas.setDocumentText(text);
    jcas.setDocumentLanguage(documentLanguage);
  }

  @Override
  public org.apache.uima.util.Progress[] getProgress() {
    return new ProgressImpl[] {new ProgressImpl(next, files.size(), "files")};
  }
}
