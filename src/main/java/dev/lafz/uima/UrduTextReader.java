package dev.lafz.uima;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import dev.lafz.format.conllu.ConlluReader;
import dev.lafz.format.read.DocumentReader;
import dev.lafz.format.read.InputFormat;
import dev.lafz.format.read.Item;
import dev.lafz.format.read.RawDocument;
import dev.lafz.format.read.ReadOptions;
import dev.lafz.io.BadInputException;
import dev.lafz.io.InputFiles;
import dev.lafz.io.TextReader;
import dev.lafz.task.Document;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.uima.UimaContext;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.component.JCasCollectionReader_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.resource.metadata.impl.TypeSystemDescription_impl;
import org.apache.uima.util.ProgressImpl;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Reads all that the command line reads: a document from each file of text, CoNLL-U or XMI, and
 * from each row of a table. What cannot be read fails by name, and the next call goes on behind it.
 */
@TypeCapability(outputs = "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData")
public final class UrduTextReader extends JCasCollectionReader_ImplBase {
  private static final Pattern XMI_NAME = Pattern.compile("(?i)\\.xmi(\\.gz)?$");

  /**
   * A file, or a folder to read with all the folders below it: a path, or a {@code file:}, {@code
   * jar:file:} or {@code classpath:} location. It may end in a pattern, as in {@code in/*.txt}.
   */
  public static final String PARAM_SOURCE_LOCATION = ComponentParameters.PARAM_SOURCE_LOCATION;

  @ConfigurationParameter(name = PARAM_SOURCE_LOCATION)
  private String sourceLocation;

  /** Ant patterns for the files to include, or with {@code [-]} in front to exclude. */
  public static final String PARAM_PATTERNS = ComponentParameters.PARAM_PATTERNS;

  @ConfigurationParameter(name = PARAM_PATTERNS, mandatory = false)
  private String @Nullable [] patterns;

  /** The format of all files, as in {@code --from}. If it is not set, each is guessed. */
  public static final String PARAM_SOURCE_FORMAT = "sourceFormat";

  @ConfigurationParameter(name = PARAM_SOURCE_FORMAT, mandatory = false)
  private @Nullable String sourceFormat;

  /** The column or JSON field with a document's text. */
  public static final String PARAM_TEXT_COLUMN = "textColumn";

  @ConfigurationParameter(name = PARAM_TEXT_COLUMN, mandatory = false)
  private @Nullable String textColumn;

  /** The column or JSON field with a document's id. */
  public static final String PARAM_ID_COLUMN = "idColumn";

  @ConfigurationParameter(name = PARAM_ID_COLUMN, mandatory = false)
  private @Nullable String idColumn;

  /** Whether each line of running text is a document. */
  public static final String PARAM_LINES = "lines";

  @ConfigurationParameter(name = PARAM_LINES, mandatory = false, defaultValue = "false")
  private boolean lines;

  /** The encoding of all files. If it is {@code auto} or not set, that of each is guessed. */
  public static final String PARAM_SOURCE_ENCODING = ComponentParameters.PARAM_SOURCE_ENCODING;

  @ConfigurationParameter(name = PARAM_SOURCE_ENCODING, mandatory = false)
  private @Nullable String sourceEncoding;

  /** The language to give the documents, unless they are XMI and have one. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, defaultValue = "ur")
  private String documentLanguage;

  /** Documents with more characters than this are refused. */
  public static final String PARAM_MAX_DOCUMENT_LENGTH = UrduAnnotator.PARAM_MAX_DOCUMENT_LENGTH;

  @ConfigurationParameter(
      name = PARAM_MAX_DOCUMENT_LENGTH,
      defaultValue = "" + TextReader.DEFAULT_LIMIT)
  private int maxDocumentLength;

  private ReadOptions options = ReadOptions.DEFAULT;
  private List<Sources.Source> sources = List.of();
  private int opened;
  private @Nullable DocumentReader reader;
  private long itemNumber;
  private @Nullable Item waiting;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    try {
      close();
      opened = 0;
      boolean guessed = sourceEncoding == null || sourceEncoding.equalsIgnoreCase("auto");
      options =
          new ReadOptions(
              sourceFormat == null ? null : InputFormat.named(sourceFormat),
              guessed ? null : Charset.forName(sourceEncoding),
              maxDocumentLength,
              lines,
              textColumn,
              idColumn);
      sources = Sources.find(sourceLocation, patterns == null ? List.of() : List.of(patterns));
      if (sources.isEmpty()) {
        getLogger().warn("{}: no file to read", sourceLocation);
      }
      declareTypesOfXmi();
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  /** A pipeline makes its CAS from what its components declare, so XMI's own types go there. */
  private void declareTypesOfXmi() throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    for (Sources.Source source : sources) {
      if (source.file() != null
          && (options.format() == InputFormat.XMI || XMI_NAME.matcher(source.name()).find())) {
        files.add(source.file().resolveSibling(InputFiles.TYPE_SYSTEM));
      }
    }
    ProcessingResourceMetaData declared = getProcessingResourceMetaData();
    for (Path file : files) {
      if (Files.exists(file)) {
        declared.setTypeSystem(
            Xmi.merge(
                requireNonNullElseGet(declared.getTypeSystem(), TypeSystemDescription_impl::new),
                file));
      }
    }
  }

  @Override
  public boolean hasNext() {
    while (waiting == null) {
      if (reader == null) {
        if (opened == sources.size()) {
          return false;
        }
        reader = sources.get(opened++).opener().apply(options);
        itemNumber = 0;
      }
      waiting = reader.next();
      itemNumber++;
      if (waiting == null) {
        try {
          close();
        } catch (IOException e) {
          waiting = new Item.Failure(sources.get(opened - 1).name() + ": " + e.getMessage(), true);
        }
      }
    }
    return true;
  }

  @Override
  public void getNext(JCas jcas) throws IOException {
    if (!hasNext()) {
      throw new NoSuchElementException(sourceLocation + " has no more documents");
    }
    Item item = waiting;
    waiting = null;
    if (item instanceof Item.Failure failure) {
      throw new IOException(failure.message());
    }
    RawDocument document = (RawDocument) requireNonNull(item);
    fill(jcas, document);
    if (jcas.getDocumentText().length() > maxDocumentLength) {
      throw new BadInputException(
          document.id(),
          "has more than "
              + maxDocumentLength
              + " characters; split it, or raise "
              + PARAM_MAX_DOCUMENT_LENGTH);
    }
    describe(jcas, document, sources.get(opened - 1));
  }

  private static void fill(JCas jcas, RawDocument document) throws IOException {
    switch (document.kind()) {
      case TEXT -> jcas.setDocumentText(document.text());
      case XMI -> XmiReader.fill(jcas.getCas(), document.id(), document.text());
      case CONLLU -> {
        Document annotated = ConlluReader.read(document.id(), document.text());
        jcas.setDocumentText(annotated.text());
        CasDocuments.write(annotated, jcas, true);
      }
    }
  }

  /** XMI keeps the metadata that it has, as with DKPro's reader. */
  private void describe(JCas jcas, RawDocument document, Sources.Source source) {
    String language = jcas.getDocumentLanguage();
    DocumentMetaData data =
        jcas.getDocumentAnnotationFs() instanceof DocumentMetaData given
            ? given
            : DocumentMetaData.create(jcas);
    if (data.getDocumentId() == null) {
      data.setDocumentId(document.id());
      data.setDocumentTitle(source.name().substring(source.name().lastIndexOf('/') + 1));
    }
    if (data.getDocumentUri() == null) {
      data.setDocumentUri(
          requireNonNull(reader).holdsMany() ? source.uri() + "#" + itemNumber : source.uri());
      data.setDocumentBaseUri(source.baseUri());
      data.setCollectionId(source.baseUri());
    }
    jcas.setDocumentLanguage(
        CAS.DEFAULT_LANGUAGE_NAME.equals(language) ? documentLanguage : language);
    for (RawDocument.Field field : document.meta()) {
      MetaDataStringField copy = new MetaDataStringField(jcas);
      copy.setKey(field.name());
      copy.setValue(field.value());
      copy.addToIndexes();
    }
  }

  @Override
  public void close() throws IOException {
    waiting = null;
    DocumentReader open = reader;
    reader = null;
    if (open != null) {
      open.close();
    }
  }

  @Override
  public org.apache.uima.util.Progress[] getProgress() {
    return new ProgressImpl[] {new ProgressImpl(opened, sources.size(), "files")};
  }
}
