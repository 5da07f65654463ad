package dev.lafz.pos.tags;

import dev.lafz.lexicon.KeyList;
import dev.lafz.model.ModelOutput;

/** A trained method of tagging. Immutable. */
public interface TagModel {
  /** Returns the index in the tagset of each look-up key's tag. */
  int[] tag(KeyList keys);

  void write(ModelOutput out);
}
