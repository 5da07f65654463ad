package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADP;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_ADV;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_AUX;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_CONJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_DET;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_INTJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NUM;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PART;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PRON;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PROPN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PUNCT;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_SCONJ;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_SYM;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_VERB;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_X;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Organization;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Compound;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.CompoundPart;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.LinkingMorpheme;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Split;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import dev.lafz.Internal;
import dev.lafz.ner.Entity;
import dev.lafz.segment.ComplexWord;
import dev.lafz.text.Span;
import dev.lafz.type.Prefix;
import dev.lafz.type.Suffix;
import dev.lafz.type.UrduCompound;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.jspecify.annotations.Nullable;

/** Adds annotations to a CAS the way that DKPro's components expect to find them. */
@Internal
public final class CasWriter {
  private final JCas jcas;
  private final boolean subtypes;

  public CasWriter(JCas jcas) {
    this(jcas, true);
  }

  /** Without {@code subtypes}, every tag, entity and relation is of its layer's base type. */
  public CasWriter(JCas jcas, boolean subtypes) {
    this.jcas = jcas;
    this.subtypes = subtypes;
  }

  /** Adds a token, with a {@link TokenForm} if its spelling is given and is not what it covers. */
  public Token token(int begin, int end, @Nullable String spelling) {
    Token token = new Token(jcas, begin, end);
    if (spelling != null
        && (spelling.length() != end - begin
            || !jcas.getDocumentText().startsWith(spelling, begin))) {
      TokenForm form = new TokenForm(jcas, begin, end);
      form.setValue(spelling);
      form.addToIndexes();
      token.setForm(form);
    }
    token.addToIndexes();
    return token;
  }

  /** Adds a complex word and its parts. A CAS made from DKPro's types alone gets plain ones. */
  public void compound(ComplexWord word) {
    boolean ownTypes = jcas.getTypeSystem().getType(UrduCompound._TypeName) != null;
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

  /** Gives a token its part of speech; either tag may be missing. */
  public void pos(Token token, @Nullable String fine, @Nullable String coarse) {
    POS pos =
        subtypes && coarse != null
            ? posOf(coarse, token.getBegin(), token.getEnd())
            : new POS(jcas, token.getBegin(), token.getEnd());
    pos.setPosValue(fine);
    pos.setCoarseValue(coarse);
    pos.addToIndexes();
    token.setPos(pos);
  }

  private POS posOf(String coarse, int begin, int end) {
    return switch (coarse) {
      case "ADJ" -> new POS_ADJ(jcas, begin, end);
      case "ADP" -> new POS_ADP(jcas, begin, end);
      case "ADV" -> new POS_ADV(jcas, begin, end);
      case "AUX" -> new POS_AUX(jcas, begin, end);
      case "CCONJ" -> new POS_CONJ(jcas, begin, end);
      case "DET" -> new POS_DET(jcas, begin, end);
      case "INTJ" -> new POS_INTJ(jcas, begin, end);
      case "NOUN" -> new POS_NOUN(jcas, begin, end);
      case "NUM" -> new POS_NUM(jcas, begin, end);
      case "PART" -> new POS_PART(jcas, begin, end);
      case "PRON" -> new POS_PRON(jcas, begin, end);
      case "PROPN" -> new POS_PROPN(jcas, begin, end);
      case "PUNCT" -> new POS_PUNCT(jcas, begin, end);
      case "SCONJ" -> new POS_SCONJ(jcas, begin, end);
      case "SYM" -> new POS_SYM(jcas, begin, end);
      case "VERB" -> new POS_VERB(jcas, begin, end);
      default -> new POS_X(jcas, begin, end);
    };
  }

  public void lemma(Token token, String value) {
    Lemma lemma = new Lemma(jcas, token.getBegin(), token.getEnd());
    lemma.setValue(value);
    lemma.addToIndexes();
    token.setLemma(lemma);
  }

  /** Gives a token its features, from UD's notation; an underscore adds nothing. */
  public void features(Token token, String notation) {
    if (!Layers.isBlank(notation)) {
      MorphologicalFeatures morph =
          new MorphologicalFeatures(jcas, token.getBegin(), token.getEnd());
      FeatureNotation.of(notation).copyTo(morph);
      morph.addToIndexes();
      token.setMorph(morph);
    }
  }

  /** Adds a relation of the basic tree. The root is its own governor. */
  public void dependency(Token governor, Token dependent, @Nullable String relation) {
    Dependency dependency =
        subtypes && governor.equals(dependent)
            ? new ROOT(jcas, dependent.getBegin(), dependent.getEnd())
            : new Dependency(jcas, dependent.getBegin(), dependent.getEnd());
    dependency.setGovernor(governor);
    dependency.setDependent(dependent);
    dependency.setDependencyType(relation);
    dependency.setFlavor(DependencyFlavor.BASIC);
    dependency.addToIndexes();
  }

  public void entity(Span span, String value) {
    NamedEntity entity =
        subtypes
            ? entityOf(value, span.begin(), span.end())
            : new NamedEntity(jcas, span.begin(), span.end());
    entity.setValue(value);
    entity.addToIndexes();
  }

  private NamedEntity entityOf(String value, int begin, int end) {
    return switch (value) {
      case Entity.PERSON -> new Person(jcas, begin, end);
      case Entity.LOCATION -> new Location(jcas, begin, end);
      case Entity.ORGANIZATION -> new Organization(jcas, begin, end);
      default -> new NamedEntity(jcas, begin, end);
    };
  }
}
