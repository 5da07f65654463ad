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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.TOP;
import org.apache.uima.jcas.tcas.Annotation;

/**
 * Takes a layer out of a document's zones, and with it the layers that were made from it. Other
 * annotations stay, and so does whatever they point to.
 */
final class Eraser {
  private final JCas jcas;
  private final Zones zones;
  private final Set<TOP> pinned;

  Eraser(JCas jcas, Zones zones) {
    this.jcas = jcas;
    this.zones = zones;
    // These point to others too, but as parts of the layers themselves.
    Set<Annotation> ours = new HashSet<>();
    for (int type : new int[] {Token.type, Compound.type, Split.type, Dependency.type}) {
      ours.addAll(inZones(type));
    }
    pinned = References.targets(jcas, start -> !ours.contains(start), Token.class::isInstance);
  }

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
    for (Token token : tokens()) {
      if (pinned.contains(token) && token.getForm() != null) {
        pinned.add(token.getForm());
      }
    }
    remove(Token.type);
    remove(TokenForm.type);
  }

  void tags() {
    lemmas();
    features();
    trees();
    detach(Token::getPos, token -> token.setPos(null));
    remove(POS.type);
  }

  void lemmas() {
    detach(Token::getLemma, token -> token.setLemma(null));
    remove(Lemma.type);
  }

  void features() {
    detach(Token::getMorph, token -> token.setMorph(null));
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

  private List<Token> tokens() {
    return inZones(Token.type);
  }

  private void detach(Function<Token, Annotation> attached, Consumer<Token> clear) {
    for (Token token : tokens()) {
      if (!pinned.contains(attached.apply(token))) {
        clear.accept(token);
      }
    }
  }

  private void remove(int type) {
    List<Annotation> annotations = inZones(type);
    // From the end, so that the index has nothing to move.
    for (int i = annotations.size() - 1; i >= 0; i--) {
      if (!pinned.contains(annotations.get(i))) {
        annotations.get(i).removeFromIndexes();
      }
    }
    if (Layers.list(jcas, type).isEmpty()) {
      Tagset.forget(jcas, jcas.getCasType(type).getName());
    }
  }
}
