package dev.lafz.pos.tags;

import dev.lafz.lexicon.KeyList;
import dev.lafz.model.ModelOutput;
import dev.lafz.pos.PosTag;
import java.util.List;

/** A trained tagger of any method, with its labels. Immutable. */
public interface Tagger {
  /** Returns each label's fine and coarse tag, in the order of the fine ones. */
  List<PosTag> labels();

  /** Whether the coarse tags were learnt, rather than looked up from the fine ones. */
  boolean learntCoarseTags();

  /** Returns the index among the labels of each look-up key's. */
  int[] tag(KeyList keys);

  /** Whether a key occurred in the gold data. */
  boolean knows(String key);

  /** Writes the model with these coarse tags for its labels. */
  void write(ModelOutput out, List<String> coarse);
}
