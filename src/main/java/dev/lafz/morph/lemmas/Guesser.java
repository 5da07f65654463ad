package dev.lafz.morph.lemmas;

import dev.lafz.learn.Features;
import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.morph.words.Category;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.List;

/**
 * Proposes lemmas for a word that the corpus never had in its category, and describes each to a
 * classifier: by the endings, and by what the corpus and the lexicon know of the result.
 */
final class Guesser {
  /** In a word's record: the magnitude of its count in the lexicon. */
  static final int FREQUENCY = 0;

  /** In a word's record: its cluster in the lexicon. */
  static final int CLUSTER = 1;

  /** In a word's record: a bit for each of the {@link #INFLECTING} in which it is a lemma. */
  static final int LEMMA_OF = 2;

  /** From here on a record holds pairs of a category and an edit, the commonest first. */
  static final int READINGS = 3;

  static final List<Category> INFLECTING =
      List.of(Category.NOUN, Category.PROPN, Category.ADJ, Category.VERB, Category.AUX);

  // The templates. Stored models depend on their numbers.
  private static final int EDIT = 1;
  private static final int SUFFIX = 2;
  private static final int SUFFIX_IN_ANY_CATEGORY = 3;
  private static final int LENGTH = 4;
  private static final int LEMMA_FREQUENCY = 5;
  private static final int FREQUENCY_RATIO = 6;
  private static final int ANY_FREQUENCY_RATIO = 7;
  private static final int KNOWN_LEMMA = 8;
  private static final int EDIT_AND_KNOWN_LEMMA = 9;
  private static final int OTHER_READING = 10;
  private static final int WORD_CLUSTER = 11;
  private static final int LEMMA_CLUSTER = 12;
  private static final int ORIGIN = 13;
  private static final int LAST_PIECE_READING = 14;
  private static final int WORD_FREQUENCY = 15;
  private static final int LEMMA_READING = 16;
  private static final int SIBLING = 17;

  /** Endings of the other forms that a true stem has. */
  private static final List<String> SIBLINGS = List.of("ے", "وں", "تا", "نے");

  private static final int LONGEST_SUFFIX = 5;
  private static final int LONGEST_WORD = 8;
  private static final int MOST_RATIO = 4;

  private final List<Edit> edits;
  private final int[][] regular;
  private final RecordTable words;

  /** Takes, for each category, the edits that many of its words have. */
  Guesser(List<Edit> edits, int[][] regular, RecordTable words) {
    this.edits = edits;
    this.regular = regular;
    this.words = words;
  }

  static int bit(Category category) {
    return 1 << (INFLECTING.indexOf(category) + 1);
  }

  /** Returns no edit, the regular ones that fit, and those of the word's other readings. */
  List<Edit> candidates(String key, Category category) {
    List<Edit> found = new ArrayList<>();
    found.add(Edit.NONE);
    for (int edit : regular[category.ordinal()]) {
      if (edits.get(edit).fits(key)) {
        found.add(edits.get(edit));
      }
    }
    addReadings(find(key), category, found);
    addReadings(lastPiece(key), Category.NONE, found);
    return found;
  }

  private void addReadings(int record, Category except, List<Edit> found) {
    for (int at = record + READINGS; at < end(record); at += 2) {
      Edit edit = edits.get(words.value(at + 1) & 0xFFFF);
      if (categoryAt(at) != except && !found.contains(edit)) {
        found.add(edit);
      }
    }
  }

  /** Describes a candidate; {@code lemmaOf} are the categories that are known to have it. */
  void describe(String key, Category category, Edit edit, int lemmaOf, Features out) {
    int kind = Features.key(category.ordinal(), edit.hash());
    int changes = 2 * category.ordinal() + (edit.equals(Edit.NONE) ? 0 : 1);
    int word = find(key);
    int lemma = find(edit.apply(key));
    out.add(EDIT, kind);
    for (int length = 1; length <= Math.min(LONGEST_SUFFIX, key.length()); length++) {
      out.add(SUFFIX, kind, Vocabulary.suffixHash(key, length));
      out.add(SUFFIX_IN_ANY_CATEGORY, edit.hash(), Vocabulary.suffixHash(key, length));
    }
    out.add(LENGTH, kind, Math.min(LONGEST_WORD, key.length()));
    out.add(ORIGIN, kind, Script.origins(key));
    int ratio = value(lemma, FREQUENCY) - value(word, FREQUENCY);
    ratio =
        lemma == RecordTable.ABSENT
            ? Byte.MIN_VALUE
            : Math.max(-MOST_RATIO, Math.min(MOST_RATIO, ratio));
    out.add(FREQUENCY_RATIO, kind, ratio >> 1);
    out.add(ANY_FREQUENCY_RATIO, changes, ratio);
    out.add(LEMMA_FREQUENCY, changes, value(lemma, FREQUENCY) / 2);
    out.add(WORD_FREQUENCY, kind, value(word, FREQUENCY) / 3);
    out.add(WORD_CLUSTER, changes, value(word, CLUSTER));
    out.add(LEMMA_CLUSTER, changes, value(lemma, CLUSTER));
    out.add(KNOWN_LEMMA, changes, lemmaOf);
    out.add(EDIT_AND_KNOWN_LEMMA, kind, lemmaOf & bit(category));
    String stem = key.substring(0, Math.max(0, key.length() - edit.cut().length()));
    for (int i = 0; lemma != word && i < SIBLINGS.size(); i++) {
      String sibling = stem.concat(SIBLINGS.get(i));
      if (!sibling.equals(key) && find(sibling) != RecordTable.ABSENT) {
        out.add(SIBLING, kind, i);
      }
    }
    addAgreement(OTHER_READING, word, category, category, edit, out);
    addAgreement(LAST_PIECE_READING, lastPiece(key), Category.NONE, category, edit, out);
    if (lemma != word) {
      addAgreement(LEMMA_READING, lemma, Category.NONE, category, Edit.NONE, out);
    }
  }

  /** Says of each of a record's readings whether it has this edit. */
  private void addAgreement(
      int template, int record, Category except, Category category, Edit edit, Features out) {
    for (int at = record + READINGS; at < end(record); at += 2) {
      if (categoryAt(at) != except) {
        int same = edits.get(words.value(at + 1) & 0xFFFF).equals(edit) ? 1 : 0;
        out.add(template, same);
        out.add(template, same, category.ordinal(), categoryAt(at).ordinal());
      }
    }
  }

  int lemmaOf(String lemma) {
    return value(find(lemma), LEMMA_OF);
  }

  Category categoryAt(int place) {
    return Category.ALL.get(words.value(place) & Byte.MAX_VALUE);
  }

  int find(String key) {
    return words.find(Fingerprint.of(key));
  }

  int end(int record) {
    return record == RecordTable.ABSENT ? 0 : record + words.length(record);
  }

  private int lastPiece(String key) {
    int joint = key.lastIndexOf(Script.ZWNJ);
    return joint < 0 ? RecordTable.ABSENT : find(key.substring(joint + 1));
  }

  private int value(int record, int field) {
    return record == RecordTable.ABSENT ? 0 : words.value(record + field);
  }
}
