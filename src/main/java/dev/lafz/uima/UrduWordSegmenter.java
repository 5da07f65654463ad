package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Compound;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.CompoundPart;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.LinkingMorpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm;
import dev.lafz.segment.ComplexWord;
import dev.lafz.segment.Level;
import dev.lafz.segment.UserWords;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import dev.lafz.type.Prefix;
import dev.lafz.type.Suffix;
import dev.lafz.type.UrduCompound;
import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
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
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    List<Span> sentences = Layers.spans(jcas, Sentence.class);
    Zones open =
        sentences.isEmpty()
            ? new Zones(zones.split(text, SentenceSplitter.shipped()))
            : zones.within(sentences);
    // A CAS made from DKPro's types alone gets plain compounds.
    boolean ownTypes = jcas.getTypeSystem().getType(UrduCompound._TypeName) != null;
    WordSegmenter.TokenSink tokens = (begin, end, form) -> addToken(jcas, begin, end, form);
    for (Span stretch : open.without(Layers.spans(jcas, Token.class)).spans()) {
      for (ComplexWord word : segmenter.segment(text, stretch.begin(), stretch.end(), tokens)) {
        addCompound(jcas, word, ownTypes);
      }
    }
  }

  private void addToken(JCas jcas, int begin, int end, @Nullable String spelling) {
    Token token = new Token(jcas, begin, end);
    if (writeForm
        && spelling != null
        && (spelling.length() != end - begin
            || !jcas.getDocumentText().startsWith(spelling, begin))) {
      TokenForm form = new TokenForm(jcas, begin, end);
      form.setValue(spelling);
      form.addToIndexes();
      token.setForm(form);
    }
    token.addToIndexes();
  }

  private static void addCompound(JCas jcas, ComplexWord word, boolean ownTypes) {
    FSArray<Split> splits = new FSArray<>(jcas, word.parts().size());
    for (int i = 0; i < splits.size(); i++) {
      ComplexWord.Part part = word.parts().get(i);
      Split split =
          switch (part.role()) {
            case ROOT -> new CompoundPart(jcas, part.begin(), part.end());
            case LINK -> new LinkingMorpheme(jcas, part.begin(), part.end());
            case PREFIX ->
                ownTypes
                    ? new Prefix(jcas, part.begin(), part.end())
                    : new Split(jcas, part.begin(), part.end());
            case SUFFIX ->
                ownTypes
                    ? new Suffix(jcas, part.begin(), part.end())
                    : new Split(jcas, part.begin(), part.end());
          };
      split.addToIndexes();
      splits.set(i, split);
    }
    Compound compound =
        ownTypes
            ? new UrduCompound(jcas, word.begin(), word.end())
            : new Compound(jcas, word.begin(), word.end());
    if (compound instanceof UrduCompound urdu) {
      urdu.setKind(word.kind().name());
    }
    compound.setSplits(splits);
    compound.addToIndexes();
  }
}
