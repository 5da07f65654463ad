package dev.lafz.uima;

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
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.Internal;
import org.apache.uima.jcas.JCas;

/** DKPro's subtype of {@link POS} for each UD tag. */
@Internal
public final class PosTypes {
  private PosTypes() {}

  /** Gives a token its part of speech, as an indexed annotation. */
  public static void set(JCas jcas, Token token, String fine, String coarse) {
    POS pos = create(jcas, coarse, token.getBegin(), token.getEnd());
    pos.setPosValue(fine);
    pos.setCoarseValue(coarse);
    pos.addToIndexes();
    token.setPos(pos);
  }

  private static POS create(JCas jcas, String coarse, int begin, int end) {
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
}
