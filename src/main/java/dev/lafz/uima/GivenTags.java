package dev.lafz.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.TagMapping;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the parts of speech that any tagger, reader or person gave to tokens. */
final class GivenTags {
  private GivenTags() {}

  /** Returns the tags of a sentence. The default tagger stands in where a token has no UD tag. */
  static List<PosTag> of(List<Token> tokens, List<String> words) {
    List<PosTag> tags = new ArrayList<>(tokens.size());
    List<PosTag> guessed = null;
    for (int i = 0; i < tokens.size(); i++) {
      POS pos = tokens.get(i).getPos();
      String coarse = pos == null ? null : coarse(pos);
      if (pos != null && coarse != null) {
        String fine = pos.getPosValue();
        tags.add(new PosTag(Layers.isBlank(fine) ? Layers.BLANK : fine, coarse));
      } else {
        guessed = guessed != null ? guessed : PosTagger.shipped().tag(words);
        tags.add(guessed.get(i));
      }
    }
    return tags;
  }

  /** Returns the UD tag that the coarse value, else the subtype, else the value amounts to. */
  static @Nullable String coarse(POS pos) {
    String tag = TagMapping.universal(pos.getCoarseValue());
    if (tag == null) {
      tag = TagMapping.universal(pos.getType().getShortName());
    }
    return tag != null ? tag : TagMapping.universal(pos.getPosValue());
  }
}
