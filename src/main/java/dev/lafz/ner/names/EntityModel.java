package dev.lafz.ner.names;

import dev.lafz.lexicon.KeyList;
import dev.lafz.model.ModelOutput;
import dev.lafz.ner.Entity;
import java.util.List;

/** A trained method of finding names. Immutable. */
public interface EntityModel {
  /** Returns the entities of each sentence of a document, given as keys with no joints. */
  List<List<Entity>> find(List<KeyList> document);

  /** Whether {@link #runTogetherAt} is worth asking about the word with this fingerprint. */
  default boolean mayRunTogether(long word) {
    return false;
  }

  /** Returns where a key is two words that its writer ran together, or 0. */
  default int runTogetherAt(String key) {
    return 0;
  }

  void write(ModelOutput out);
}
