package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Compound;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.transform.type.SofaChangeAnnotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.jcas.tcas.Annotation;

/**
 * Takes a layer out of a document's zones, and with it the layers that were made from it. Other
 * annotations stay, and so do the tokens that they point to.
 */
record Eraser(JCas jcas, Zones zones) {
  void edits() {
    remove(SofaChangeAnnotation.type);
  }

  void sentences() {
    words();
    remove(Sentence.type);
  }

  void words() {
    tags();
    // A plain entity is what a person labels in an editor, and it needs no token to stand on.
    remove(Person.type);
    remove(Location.type);
    remove(Organization.type);
    remove(Compound.type);
    remove(Split.type);
    Set<TOP> needed =
        References.reachable(
            jcas, structure -> structure instanceof Token || structure instanceof TokenForm);
    for (Token token : this.<Token>inZones(Token.type)) {
      if (needed.contains(token)) {
        needed.add(token.getForm());
      }
    }
    remove(Token.type, token -> !needed.contains(token));
    remove(TokenForm.type, form -> !needed.contains(form));
  }

  void tags() {
    lemmas();
    features();
    trees();
    this.<Token>inZones(Token.type).forEach(token -> token.setPos(null));
    remove(POS.type);
  }

  void lemmas() {
    this.<Token>inZones(Token.type).forEach(token -> token.setLemma(null));
    remove(Lemma.type);
  }

  void features() {
    this.<Token>inZones(Token.type).forEach(token -> token.setMorph(null));
    remove(MorphologicalFeatures.type);
  }

  void trees() {
    remove(Dependency.type);
  }

  void entities() {
    remove(NamedEntity.type);
  }

  private <T extends Annotation> List<T> inZones(int type) {
    List<T> inside = new ArrayList<>();
    Layers.group(Layers.<T>list(jcas, type), zones.spans()).forEach(inside::addAll);
    return inside;
  }

  private void remove(int type) {
    remove(type, annotation -> true);
  }

  private void remove(int type, Predicate<Annotation> chosen) {
    List<Annotation> annotations = inZones(type);
    // From the end, so that the index has nothing to move.
    for (int i = annotations.size() - 1; i >= 0; i--) {
      if (chosen.test(annotations.get(i))) {
        annotations.get(i).removeFromIndexes();
      }
    }
    if (Layers.list(jcas, type).isEmpty()) {
      Tagset.forget(jcas, jcas.getCasType(type).getName());
    }
  }
}
