package dev.lafz.morph.lemmas;

import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.lexicon.KeyList;
import dev.lafz.morph.words.Category;

/**
 * The clues that choose among the lemmas of a word such as کے or ہو, from the broadest to the
 * narrowest. Each can overrule those before it. Stored models depend on the order.
 */
enum Context {
  NEXT_CATEGORY,
  BOTH_CATEGORIES,
  PREVIOUS_WORD,
  NEXT_WORD,
  NEXT_WORD_AND_CATEGORY;

  static final Context[] ALL = values();

  /** Returns the key of a word with this clue. */
  long key(KeyList keys, Category[] categories, int word) {
    boolean last = word + 1 == categories.length;
    int next = last ? 0 : categories[word + 1].ordinal();
    long clue =
        switch (this) {
          case NEXT_CATEGORY -> next;
          case BOTH_CATEGORIES ->
              next << Byte.SIZE | (word == 0 ? 0 : categories[word - 1].ordinal());
          case PREVIOUS_WORD -> word == 0 ? 0 : keys.print(word - 1);
          case NEXT_WORD -> last ? 0 : keys.print(word + 1);
          case NEXT_WORD_AND_CATEGORY -> last ? 0 : keys.print(word + 1) * Byte.MAX_VALUE + next;
        };
    long subject =
        RecordTable.hash(keys.print(word))
            + ((long) categories[word].ordinal() << Byte.SIZE | ordinal());
    return (subject << Integer.SIZE) + RecordTable.hash(clue);
  }
}
