package dev.lafz.ner.published;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.pos.PosTagger;
import dev.lafz.text.Edition;
import java.util.List;

/** The first stage of Mukund and Srihari's recognizers: a tagger with CLE's tags. */
public interface WordTagger {
  /** Returns the tag of each look-up key. */
  List<String> tag(List<String> keys);

  void write(ModelOutput out);

  /** Reads a tagger; models of the first edition hold a whole {@link PosTagger}. */
  static WordTagger read(ModelInput in) {
    if (in.edition() != Edition.FIRST) {
      return UnigramTagger.read(in);
    }
    PosTagger tagger = PosTagger.read("CRF", in);
    return new WordTagger() {
      @Override
      public List<String> tag(List<String> keys) {
        return tagger.fineTags(keys);
      }

      @Override
      public void write(ModelOutput out) {
        tagger.write(out);
      }
    };
  }
}
