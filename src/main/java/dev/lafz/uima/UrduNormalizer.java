package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.transform.type.SofaChangeAnnotation;
import dev.lafz.normalize.NormalizedText;
import dev.lafz.normalize.Normalizer;
import dev.lafz.text.Span;
import java.util.HashSet;
import java.util.Set;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/**
 * Marks, as {@link SofaChangeAnnotation}s, the edits that would normalize the text, and on request
 * writes the result into a view. The text itself never changes, and no other engine needs this one.
 */
@LanguageCapability("ur")
@TypeCapability(outputs = "de.tudarmstadt.ukp.dkpro.core.api.transform.type.SofaChangeAnnotation")
public final class UrduNormalizer extends UrduAnnotator {
  /** What becomes of vowel marks and honorifics: {@code keep} or {@code remove}. */
  public static final String PARAM_DIACRITICS = "diacritics";

  @ConfigurationParameter(name = PARAM_DIACRITICS, defaultValue = "keep")
  private String diacritics;

  /** The digits to write: {@code keep}, {@code ascii} or {@code urdu}. */
  public static final String PARAM_DIGITS = "digits";

  @ConfigurationParameter(name = PARAM_DIGITS, defaultValue = "keep")
  private String digits;

  /** Whether ASCII marks after Urdu words become Urdu ones: {@code keep} or {@code urdu}. */
  public static final String PARAM_PUNCTUATION = "punctuation";

  @ConfigurationParameter(name = PARAM_PUNCTUATION, defaultValue = "keep")
  private String punctuation;

  /**
   * If set, a view of this name is made with the normalized text, or with a copy of a text in
   * another language.
   */
  public static final String PARAM_TARGET_VIEW = "targetView";

  @ConfigurationParameter(name = PARAM_TARGET_VIEW, mandatory = false)
  private @Nullable String targetView;

  private Normalizer normalizer = Normalizer.standard();

  @Override
  void load() {
    normalizer =
        Normalizer.standard()
            .with(choice(PARAM_DIACRITICS, Normalizer.Diacritics.class, diacritics))
            .with(choice(PARAM_DIGITS, Normalizer.Digits.class, digits))
            .with(choice(PARAM_PUNCTUATION, Normalizer.Punctuation.class, punctuation));
  }

  @Override
  void erase(Eraser eraser) {
    eraser.edits();
  }

  @Override
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    Set<Span> present = new HashSet<>(Layers.spans(jcas, SofaChangeAnnotation.type));
    StringBuilder normalized = new StringBuilder();
    int copied = 0;
    for (Span zone : zones.spans()) {
      NormalizedText result = normalizer.normalize(zone.of(text));
      normalized.append(text, copied, zone.begin()).append(result.text());
      copied = zone.end();
      for (NormalizedText.Edit edit : result.edits()) {
        Span span = new Span(zone.begin() + edit.begin(), zone.begin() + edit.end());
        if (!present.contains(span)) {
          SofaChangeAnnotation change = new SofaChangeAnnotation(jcas, span.begin(), span.end());
          change.setOperation(edit.value().isEmpty() ? "delete" : "replace");
          change.setValue(edit.value());
          change.addToIndexes();
        }
      }
    }
    if (targetView != null) {
      writeView(jcas, targetView, normalized.append(text, copied, text.length()).toString());
    }
  }

  /** The engines that follow are bound to the view, so every document needs one. */
  @Override
  void passOver(JCas jcas) {
    if (targetView != null) {
      writeView(jcas, targetView, jcas.getDocumentText());
    }
  }

  private void writeView(JCas jcas, String name, String text) {
    JCas view = JCasUtil.getView(jcas, name, true);
    if (view.getDocumentText() == null) {
      if (jcas.getDocumentAnnotationFs() instanceof DocumentMetaData) {
        DocumentMetaData.copy(jcas, view);
      }
      view.setDocumentText(text);
      view.setDocumentLanguage(languageOf(jcas));
    }
  }
}
