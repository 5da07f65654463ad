package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * What all Lafz engines share. They pass over documents in other languages, take a document with no
 * language for Urdu, can be held to zones, and keep what is already there unless told to replace
 * it.
 */
public abstract class UrduAnnotator extends JCasAnnotator_ImplBase {
  /**
   * Use this language instead of the document's, for instance to annotate Urdu zones of another.
   */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** Documents with more characters than this are refused at once. */
  public static final String PARAM_MAX_DOCUMENT_LENGTH = "maxDocumentLength";

  @ConfigurationParameter(
      name = PARAM_MAX_DOCUMENT_LENGTH,
      defaultValue = "" + TextReader.DEFAULT_LIMIT)
  private int maxDocumentLength;

  /** The annotation types that mark zones. No sentence crosses the edge of a zone. */
  public static final String PARAM_ZONE_TYPES = "zoneTypes";

  @ConfigurationParameter(
      name = PARAM_ZONE_TYPES,
      defaultValue = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div")
  private String[] zoneTypes;

  /** Annotate only inside the zones, and leave the rest of the text to other components. */
  public static final String PARAM_STRICT_ZONING = "strictZoning";

  @ConfigurationParameter(name = PARAM_STRICT_ZONING, defaultValue = "false")
  private boolean strictZoning;

  /**
   * Make the engine's layer anew where the document has it. The layers that were made from it are
   * removed too, for their own engines to make again; annotations of other types stay.
   */
  public static final String PARAM_REPLACE = "replace";

  @ConfigurationParameter(name = PARAM_REPLACE, mandatory = false, defaultValue = "false")
  private boolean replace;

  UrduAnnotator() {}

  /** Loads what the parameters name. */
  abstract void load() throws IOException;

  /** Removes the engine's own layer. */
  abstract void erase(Eraser eraser);

  abstract void annotate(JCas jcas, Zones zones);

  /** Is called instead of {@link #annotate} for a document in another language. */
  void passOver(JCas jcas) {}

  /** Returns the language that a document is taken to be in. */
  final String languageOf(JCas jcas) {
    return language != null ? language : jcas.getDocumentLanguage();
  }

  @Override
  public final void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      load();
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  @Override
  public final void process(JCas jcas) throws AnalysisEngineProcessException {
    String text = jcas.getDocumentText();
    if (text == null) {
      return;
    }
    try {
      if (!isUrdu(languageOf(jcas))) {
        passOver(jcas);
        return;
      }
      if (text.length() > maxDocumentLength) {
        throw new IllegalArgumentException(
            nameOf(jcas)
                + " has "
                + text.length()
                + " characters, more than the limit of "
                + maxDocumentLength
                + "; split it, or raise "
                + PARAM_MAX_DOCUMENT_LENGTH);
      }
      Zones zones = Zones.of(jcas, zoneTypes, strictZoning);
      if (replace) {
        erase(new Eraser(jcas, zones));
      }
      annotate(jcas, zones);
    } catch (IllegalArgumentException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private static String nameOf(JCas jcas) {
    return jcas.getDocumentAnnotationFs() instanceof DocumentMetaData data
            && data.getDocumentId() != null
        ? data.getDocumentId()
        : "the document";
  }

  static boolean isUrdu(@Nullable String tag) {
    if (tag == null || tag.equals("ur") || tag.isBlank() || tag.equals(CAS.DEFAULT_LANGUAGE_NAME)) {
      return true;
    }
    String primary = tag.toLowerCase(Locale.ROOT).replace('_', '-').split("-", 2)[0];
    return primary.equals("ur") || primary.equals("urd");
  }

  /** Parses a parameter that names an enum constant, in any case. */
  static <E extends Enum<E>> E choice(String parameter, Class<E> type, String value) {
    List<E> choices = List.of(type.getEnumConstants());
    return choices.stream()
        .filter(choice -> choice.name().equalsIgnoreCase(value))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    parameter
                        + " must be one of "
                        + choices.toString().toLowerCase(Locale.ROOT)
                        + ", not '"
                        + value
                        + "'"));
  }
}
