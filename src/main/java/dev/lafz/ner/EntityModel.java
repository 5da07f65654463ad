package dev.lafz.ner;

import dev.lafz.model.ModelOutput;
import java.util.List;

/** A trained method of finding names. Immutable. */
sealed interface EntityModel permits ChainRecognizer, MukundRecognizer {
  /** Returns the entities of each sentence of a document, given as keys with no joints. */
  List<List<Entity>> find(List<List<String>> document);

  /** Returns the words in a key that its writer ran together: mostly, just that key. */
  default List<String> separate(String key) {
    return List.of(key);
  }

  void write(ModelOutput out);
}
