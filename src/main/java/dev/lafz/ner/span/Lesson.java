package dev.lafz.ner.span;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.text.Fingerprint;
import java.util.List;

/**
 * A training sentence with its words looked up.
 *
 * @param fold the part of the corpus that it belongs to
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lesson(EntitySentence sentence, int[] ids, long[] prints, int fold) {
  static Lesson of(EntitySentence sentence, Vocabulary words, int fold) {
    long[] prints = new long[sentence.words().size()];
    int[] ids = new int[prints.length];
    for (int i = 0; i < ids.length; i++) {
      prints[i] = Fingerprint.of(sentence.words().get(i));
      ids[i] = words.id(prints[i]);
    }
    return new Lesson(sentence, ids, prints, fold);
  }

  List<Entity> names() {
    return sentence.entities();
  }
}
