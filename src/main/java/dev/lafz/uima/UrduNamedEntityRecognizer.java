package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.ner.Entity;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.Gazetteer;
import dev.lafz.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@link Person}, {@link Location} and {@link Organization} over whole {@link Token}s, with
 * the value {@code PER}, {@code LOC} or {@code ORG}. Other types become a plain {@link
 * NamedEntity}. No entity is added that overlaps one that is there.
 */
@LanguageCapability("ur")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity",
      "de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person",
      "de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location",
      "de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization"
    })
@SuppressWarnings("NullAway.Init") // UIMA initializes an engine before it uses it.
public final class UrduNamedEntityRecognizer extends UrduModelAnnotator {
  /** A list of your own names, each with a tab and its type. They overrule the model. */
  public static final String PARAM_GAZETTEER_LOCATION = "gazetteerLocation";

  @ConfigurationParameter(name = PARAM_GAZETTEER_LOCATION, mandatory = false)
  private @Nullable String gazetteerLocation;

  /** Write subtypes of {@link NamedEntity}. INCEpTION needs the base type. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  @ConfigurationParameter(
      name = PARAM_MAPPING_ENABLED,
      mandatory = false,
      defaultValue = ComponentParameters.DEFAULT_MAPPING_ENABLED)
  private boolean mappingEnabled;

  private EntityRecognizer recognizer;

  @Override
  void load() throws IOException {
    recognizer =
        modelLocation != null
            ? EntityRecognizer.load(modelLocation)
            : EntityRecognizer.shipped(variant);
    if (gazetteerLocation != null) {
      recognizer = recognizer.with(Gazetteer.load(gazetteerLocation));
    }
  }

  @Override
  void erase(Eraser eraser) {
    eraser.entities();
  }

  @Override
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    List<List<Token>> sentences = Layers.tokensBySentence(jcas, zones);
    List<List<String>> words = new ArrayList<>(sentences.size());
    for (List<Token> sentence : sentences) {
      words.add(Layers.words(text, sentence));
    }
    List<List<Entity>> found = recognizer.findInDocument(words);
    BitSet taken = new BitSet();
    for (Span present : Layers.spans(jcas, NamedEntity.type)) {
      if (0 <= present.begin() && present.begin() < present.end()) {
        taken.set(present.begin(), present.end());
      }
    }
    CasWriter writer = new CasWriter(jcas, mappingEnabled);
    for (int s = 0; s < sentences.size(); s++) {
      for (Entity entity : found.get(s)) {
        int begin = sentences.get(s).get(entity.from()).getBegin();
        int end = sentences.get(s).get(entity.to() - 1).getEnd();
        if (taken.get(begin, end).isEmpty()) {
          writer.entity(new Span(begin, end), entity.type());
        }
      }
    }
  }
}
