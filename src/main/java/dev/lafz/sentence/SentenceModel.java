package dev.lafz.sentence;

import dev.lafz.model.ModelOutput;
import java.util.BitSet;

/** A method of finding sentences. Immutable. */
sealed interface SentenceModel permits DefaultSplitter, UnltRules, UnltSvm {
  /** Returns the atoms that begin a sentence, other than the first. */
  BitSet starts(Passage passage, Unmarked unmarked);

  void write(ModelOutput out);
}
