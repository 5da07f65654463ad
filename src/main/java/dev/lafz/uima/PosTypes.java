package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.Internal;
import org.apache.uima.jcas.JCas;

/** DKPro's subtype of {@link POS} for each UD tag. */
@Internal
public final class PosTypes {
  private PosTypes() {}

  /** Gives a token its part of speech, as an indexed annotation. */
  public static void set(JCas jcas, Token token, String fine, String coarse) {
    new CasWriter(jcas).pos(token, fine, coarse);
  }
}
