package dev.lafz.pos;

import dev.lafz.model.ModelOutput;

/** A trained method of tagging. Immutable. */
sealed interface TagModel permits ChainTagger, HmmTagger, MaxEntTagger, MostFrequentTag {
  /** Returns the index in the tagset of each look-up key's tag. */
  int[] tag(String[] keys);

  void write(ModelOutput out);
}
