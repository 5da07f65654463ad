package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.morph.MorphTagger;
import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;

/**
 * Writes {@link MorphologicalFeatures}, in UD's notation and singly, on the {@link Token}s that
 * have any. A sentence with features on any token is left as it is, since its other words may
 * rightly have none.
 */
@LanguageCapability("ur")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures")
@SuppressWarnings("NullAway.Init") // UIMA initializes an engine before it uses it.
public final class UrduMorphTagger extends UrduModelAnnotator {
  private MorphTagger tagger;

  @Override
  void load() throws IOException {
    tagger = modelLocation != null ? MorphTagger.load(modelLocation) : MorphTagger.shipped(variant);
  }

  @Override
  void erase(Eraser eraser) {
    eraser.features();
  }

  @Override
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    CasWriter writer = new CasWriter(jcas);
    for (List<Token> sentence : Layers.tokensBySentence(jcas, zones)) {
      if (!hasFeatures(sentence)) {
        List<String> words = Layers.words(text, sentence);
        List<String> features = tagger.features(words, GivenTags.of(sentence, words));
        for (int i = 0; i < features.size(); i++) {
          writer.features(sentence.get(i), features.get(i));
        }
      }
    }
  }

  private static boolean hasFeatures(List<Token> sentence) {
    for (Token token : sentence) {
      if (token.getMorph() != null) {
        return true;
      }
    }
    return false;
  }
}
