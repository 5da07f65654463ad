package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.morph.Lemmatizer;
import java.io.IOException;
import java.util.List;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;

/** Gives a {@link Lemma} to each {@link Token} that has none. */
@LanguageCapability("ur")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma")
@SuppressWarnings("NullAway.Init") // UIMA initializes an engine before it uses it.
public final class UrduLemmatizer extends UrduModelAnnotator {
  private Lemmatizer lemmatizer;

  @Override
  void load() throws IOException {
    lemmatizer =
        modelLocation != null ? Lemmatizer.load(modelLocation) : Lemmatizer.shipped(variant);
  }

  @Override
  void erase(Eraser eraser) {
    eraser.lemmas();
  }

  @Override
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    CasWriter writer = new CasWriter(jcas);
    for (List<Token> sentence : Layers.tokensBySentence(jcas, zones)) {
      List<String> words = Layers.words(text, sentence);
      List<String> lemmas = lemmatizer.lemmatize(words, GivenTags.of(sentence, words));
      for (int i = 0; i < lemmas.size(); i++) {
        Lemma given = sentence.get(i).getLemma();
        if (given == null) {
          writer.lemma(sentence.get(i), lemmas.get(i));
        } else if (given.getValue() == null) {
          given.setValue(lemmas.get(i));
        }
      }
    }
  }
}
