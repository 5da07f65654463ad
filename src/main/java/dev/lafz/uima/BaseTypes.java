package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import dev.lafz.Internal;
import dev.lafz.ner.Entity;
import java.util.HashMap;
import java.util.Map;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.jcas.tcas.Annotation;

/** Turns the tags, entities and relations that a CAS already has into their layers' base types. */
@Internal
public final class BaseTypes {
  private static final String DKPRO = "de.tudarmstadt.ukp.dkpro.";

  private BaseTypes() {}

  /** Converts DKPro's subtypes. A user's own may hold more than the base type can, and stay. */
  public static void convert(JCas jcas) {
    Map<TOP, TOP> copies = new HashMap<>();
    for (int layer : new int[] {POS.type, NamedEntity.type, Dependency.type}) {
      Type base = jcas.getCasType(layer);
      for (Annotation annotation : Layers.<Annotation>list(jcas, layer)) {
        Type type = annotation.getType();
        if (!type.equals(base) && type.getName().startsWith(DKPRO)) {
          annotation.removeFromIndexes();
          copies.put(annotation, copy(annotation, base));
        }
      }
    }
    if (!copies.isEmpty()) {
      References.redirect(jcas, copies);
    }
  }

  private static Annotation copy(Annotation original, Type base) {
    Annotation copy = original.getCAS().createFS(base);
    for (Feature feature : base.getFeatures()) {
      if (feature.getRange().isPrimitive()) {
        copy.setFeatureValueFromString(feature, original.getFeatureValueAsString(feature));
      } else if (!feature.getShortName().equals(CAS.FEATURE_BASE_NAME_SOFA)) {
        copy.setFeatureValue(feature, original.getFeatureValue(feature));
      }
    }
    // What only the subtype said must not be lost with it.
    if (copy instanceof POS pos && Layers.isBlank(pos.getCoarseValue())) {
      pos.setCoarseValue(GivenTags.coarse((POS) original));
    } else if (copy instanceof NamedEntity entity && entity.getValue() == null) {
      entity.setValue(Entity.canonicalType(original.getType().getShortName()));
    }
    copy.addToIndexes();
    return copy;
  }
}
