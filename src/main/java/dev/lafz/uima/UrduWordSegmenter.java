package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm;
import dev.lafz.segment.ComplexWord;
import dev.lafz.segment.Level;
import dev.lafz.segment.UserWords;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import dev.lafz.type.UrduCompound;
import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@link Token}s wherever the text has none yet, and an {@link UrduCompound} over each
 * complex word. It keeps to {@link Sentence}s if there are any, but does not need them.
 */
@LanguageCapability("ur")
@TypeCapability(
    inputs = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm",
      "dev.lafz.type.UrduCompound"
    })
@SuppressWarnings("NullAway.Init") // UIMA initializes an engine before it uses it.
public final class UrduWordSegmenter extends UrduModelAnnotator {
  /** How much a token holds: {@code typed}, {@code morpheme}, {@code word} or {@code compound}. */
  public static final String PARAM_LEVEL = "level";

  @ConfigurationParameter(name = PARAM_LEVEL, defaultValue = "word")
  private String level;

  /** A list of your own words to keep whole or to join, one a line. */
  public static final String PARAM_USER_WORDS_LOCATION = "userWordsLocation";

  @ConfigurationParameter(name = PARAM_USER_WORDS_LOCATION, mandatory = false)
  private @Nullable String userWordsLocation;

  /** Write a {@link TokenForm} where a token's normalized spelling differs from the text. */
  public static final String PARAM_WRITE_FORM = ComponentParameters.PARAM_WRITE_FORM;

  @ConfigurationParameter(name = PARAM_WRITE_FORM, defaultValue = "true")
  private boolean writeForm;

  private WordSegmenter segmenter;

  @Override
  void load() throws IOException {
    segmenter =
        (modelLocation != null ? WordSegmenter.load(modelLocation) : WordSegmenter.shipped(variant))
            .with(choice(PARAM_LEVEL, Level.class, level));
    if (userWordsLocation != null) {
      segmenter = segmenter.with(UserWords.load(userWordsLocation));
    }
  }

  @Override
  void erase(Eraser eraser) {
    eraser.words();
  }

  @Override
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    List<Span> sentences = Layers.spans(jcas, Sentence.type);
    Zones open =
        sentences.isEmpty()
            ? new Zones(zones.split(text, SentenceSplitter.shipped()))
            : zones.within(sentences);
    CasWriter writer = new CasWriter(jcas);
    WordSegmenter.TokenSink tokens =
        (begin, end, form) -> writer.token(begin, end, writeForm ? form : null);
    for (Span stretch : open.without(Layers.spans(jcas, Token.type)).spans()) {
      for (ComplexWord word : segmenter.segment(text, stretch.begin(), stretch.end(), tokens)) {
        writer.compound(word);
      }
    }
  }
}
