package dev.lafz.sentence.passage;

import dev.lafz.model.ModelOutput;
import dev.lafz.sentence.Unmarked;
import java.util.BitSet;

/** A method of finding sentences. Immutable. */
public interface SentenceModel {
  /** Returns the atoms that begin a sentence, other than the first. */
  BitSet starts(Passage passage, Unmarked unmarked);

  void write(ModelOutput out);
}
