package dev.lafz.parse.sentence;

import static dev.lafz.parse.sentence.Column.AFTER;
import static dev.lafz.parse.sentence.Column.CLUSTER;
import static dev.lafz.parse.sentence.Column.CONJUNCTIONS_BEFORE;
import static dev.lafz.parse.sentence.Column.COUNT;
import static dev.lafz.parse.sentence.Column.ENCLOSURE;
import static dev.lafz.parse.sentence.Column.HABIT;
import static dev.lafz.parse.sentence.Column.LEMMA;
import static dev.lafz.parse.sentence.Column.MARKER;
import static dev.lafz.parse.sentence.Column.MARKS_BEFORE;
import static dev.lafz.parse.sentence.Column.VERBS_BEFORE;
import static dev.lafz.parse.sentence.Column.WORD;

import dev.lafz.lexicon.KeyList;
import java.util.List;
import java.util.Random;

/**
 * A tagged sentence as a table, with a row of {@link Column}s for each word. Two more rows stand
 * for the sentence's end and for a word that is not there.
 */
public final class Sentence {
  final int[] cells;
  private final Tag[] tags;
  private final Bonds bonds;

  /** Describes a sentence; a word whose tag is not one of UD's is given its usual tag. */
  public Sentence(KeyList keys, List<String> tagNames, WordTable table) {
    Survey survey = new Survey(keys, tagNames, table);
    cells = survey.cells;
    tags = survey.tags;
    bonds = table.bonds;
  }

  /** Makes a share of the open-class words unknown, so that training cannot lean on them. */
  public void forget(double share, Random random) {
    for (int word = 0; word < size(); word++) {
      if (!tags[word].isIn(Tag.CLOSED) && random.nextDouble() < share) {
        cells[word * COUNT + WORD] = 0;
        cells[word * COUNT + LEMMA] = 0;
        if (random.nextBoolean()) {
          cells[word * COUNT + CLUSTER] = -1;
        }
      }
    }
  }

  /** Returns the number of words, which is also the index that stands for the end. */
  public int size() {
    return tags.length - 2;
  }

  /** Returns the index that stands for a missing word. */
  public int none() {
    return tags.length - 1;
  }

  public Tag tag(int word) {
    return tags[word];
  }

  /** Whether a word is a noun or pronoun without a postposition, as subjects and objects are. */
  public boolean isBareNominal(int word) {
    return tags[word].isIn(Tag.NOMINAL) && cell(word, MARKER) == 0;
  }

  /** Returns how well raw text knows a word, or its postposition, right before a later word. */
  public int affinity(int left, int right) {
    int last = cell(left, AFTER) / COUNT - 1;
    int bond = bonds.between(cell(last, WORD), cell(right, WORD));
    // That two words were never seen together says little if the second is rare.
    return bond == 0 && cell(right, HABIT) == 0 ? -1 : bond;
  }

  /** Returns a number for how far apart two words are, in steps that grow. */
  public static int distance(int left, int right) {
    int gap = right - left;
    return gap < 5 ? gap : gap < 7 ? 5 : gap < 11 ? 6 : gap < 20 ? 7 : 8;
  }

  /** Returns a number for how many verb groups, marks and conjunctions lie between two words. */
  public int barriers(int left, int right) {
    return Math.min(2, between(left, right, VERBS_BEFORE)) << 4
        | Math.min(2, between(left, right, MARKS_BEFORE)) << 2
        | Math.min(1, between(left, right, CONJUNCTIONS_BEFORE));
  }

  /** Returns a number for which of two words are in brackets or quotes, and if in the same. */
  public int enclosure(int left, int right) {
    int first = cell(left, ENCLOSURE);
    int second = cell(right, ENCLOSURE);
    return (first == 0 ? 0 : 4) | (second == 0 ? 0 : 2) | (first == second ? 0 : 1);
  }

  private int between(int left, int right, int column) {
    return cell(right, column) - cell(left + 1, column);
  }

  private int cell(int word, int column) {
    return cells[word * COUNT + column];
  }
}
