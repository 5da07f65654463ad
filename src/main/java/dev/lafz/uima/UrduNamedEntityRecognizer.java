package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.Internal;
import dev.lafz.ner.Entity;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.Gazetteer;
import dev.lafz.text.Span;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@link Person}, {@link Location} and {@link Organization} over whole {@link Token}s, with
 * the value {@code PER}, {@code LOC} or {@code ORG}. Other types become a plain {@link
 * NamedEntity}.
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
  void annotate(JCas jcas, Zones zones) {
    String text = jcas.getDocumentText();
    Set<Span> present = new HashSet<>(Layers.spans(jcas, NamedEntity.class));
    List<List<Token>> sentences = Layers.tokensBySentence(jcas, zones);
    List<List<Entity>> found =
        recognizer.findInDocument(
            sentences.stream().map(tokens -> Layers.keys(text, tokens)).toList());
    for (int s = 0; s < sentences.size(); s++) {
      for (Entity entity : found.get(s)) {
        Span span =
            new Span(
                sentences.get(s).get(entity.from()).getBegin(),
                sentences.get(s).get(entity.to() - 1).getEnd());
        if (!present.contains(span)) {
          add(jcas, span, entity.type());
        }
      }
    }
  }

  /** Indexes an entity under the DKPro type that fits its value. */
  @Internal
  public static void add(JCas jcas, Span span, String value) {
    NamedEntity entity =
        switch (value) {
          case Entity.PERSON -> new Person(jcas, span.begin(), span.end());
          case Entity.LOCATION -> new Location(jcas, span.begin(), span.end());
          case Entity.ORGANIZATION -> new Organization(jcas, span.begin(), span.end());
          default -> new NamedEntity(jcas, span.begin(), span.end());
        };
    entity.setValue(value);
    entity.addToIndexes();
  }
}
