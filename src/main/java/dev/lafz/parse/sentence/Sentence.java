package dev.lafz.parse.sentence;

import static dev.lafz.parse.sentence.Column.AFTER;
import static dev.lafz.parse.sentence.Column.AGREEMENT;
import static dev.lafz.parse.sentence.Column.CASE;
import static dev.lafz.parse.sentence.Column.CLUSTER;
import static dev.lafz.parse.sentence.Column.CONCORD;
import static dev.lafz.parse.sentence.Column.CONJUNCTIONS_BEFORE;
import static dev.lafz.parse.sentence.Column.COUNT;
import static dev.lafz.parse.sentence.Column.END;
import static dev.lafz.parse.sentence.Column.ENDING;
import static dev.lafz.parse.sentence.Column.FORM;
import static dev.lafz.parse.sentence.Column.GROUP;
import static dev.lafz.parse.sentence.Column.KIND;
import static dev.lafz.parse.sentence.Column.LEMMA;
import static dev.lafz.parse.sentence.Column.LINKS;
import static dev.lafz.parse.sentence.Column.MARKER;
import static dev.lafz.parse.sentence.Column.MARKS_BEFORE;
import static dev.lafz.parse.sentence.Column.NEXT;
import static dev.lafz.parse.sentence.Column.OPENER;
import static dev.lafz.parse.sentence.Column.PREVIOUS;
import static dev.lafz.parse.sentence.Column.RIVAL;
import static dev.lafz.parse.sentence.Column.ROLE;
import static dev.lafz.parse.sentence.Column.SECOND_NEXT;
import static dev.lafz.parse.sentence.Column.SELF;
import static dev.lafz.parse.sentence.Column.TAG;
import static dev.lafz.parse.sentence.Column.VERB;
import static dev.lafz.parse.sentence.Column.VERBS_BEFORE;
import static dev.lafz.parse.sentence.Column.WORD;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.KeyList;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tagged sentence as a table, with a row of {@link Column}s for each word. Two more rows stand
 * for the sentence's end and for a word that is not there.
 */
public final class Sentence {
  private static final int CLOSED =
      Tag.setOf(
          Tag.PRON, Tag.DET, Tag.AUX, Tag.ADP, Tag.ADV, Tag.PART, Tag.CCONJ, Tag.SCONJ, Tag.PUNCT);
  private static final int NOUNS = Tag.setOf(Tag.NOUN, Tag.PROPN);
  private static final int NOMINALS = NOUNS | Tag.PRON.bit();
  private static final int IN_PHRASE = NOUNS | Tag.setOf(Tag.ADJ, Tag.DET, Tag.NUM);
  private static final int MARKERS = Tag.setOf(Tag.ADP, Tag.AUX);
  private static final int VERBAL = Tag.setOf(Tag.VERB, Tag.AUX);
  private static final int JOINERS = Tag.setOf(Tag.CCONJ, Tag.SCONJ, Tag.PUNCT, Tag.PART);
  private static final int PRO_FORMS = Tag.setOf(Tag.PRON, Tag.DET, Tag.ADV);

  /** Every relative pronoun and adverb begins with this letter: جو جس جب جہاں جیسے. */
  private static final char RELATIVE = 'ج';

  private static final int TWO_LETTERS = (1 << 12) - 1;

  final int[] cells;
  private final Tag[] tags;
  private final boolean[] relative;

  /** Describes a sentence; a word whose tag is not one of UD's is given its usual tag. */
  public Sentence(KeyList keys, List<String> tagNames, WordTable table) {
    int size = keys.size();
    cells = new int[(size + 2) * COUNT];
    tags = new Tag[size];
    relative = new boolean[size];
    for (int i = 0; i < size; i++) {
      describe(i, keys, Tag.named(tagNames.get(i)), table);
    }
    for (int edge = size; edge <= none(); edge++) {
      Arrays.fill(cells, edge * COUNT, edge * COUNT + LINKS, edge * COUNT);
      Arrays.fill(cells, edge * COUNT + LINKS, edge * COUNT + VERBS_BEFORE, size - edge - 1);
    }
    for (int i = size - 1; i >= 0; i--) {
      lookAhead(i);
    }
    lookBack();
  }

  private void describe(int word, KeyList keys, @Nullable Tag given, WordTable table) {
    long print = keys.print(word);
    int profile = table.profile(print);
    Tag tag = given != null ? given : WordTable.usualTag(profile);
    long last = print;
    if (!Fingerprint.isExact(print)) {
      String key = keys.get(word);
      int joint = key.lastIndexOf(Script.ZWNJ);
      last = Fingerprint.of(key, Math.max(joint + 1, key.length() - 2), key.length());
      if (joint > 0 && (profile == 0 || tag.isIn(VERBAL))) {
        // A verb fused with its auxiliary is read as the verb, an unknown compound as its head.
        print =
            tag.isIn(VERBAL)
                ? Fingerprint.of(key, 0, key.indexOf(Script.ZWNJ))
                : Fingerprint.of(key, joint + 1, key.length());
        profile = table.profile(print);
      }
    }
    int reading = table.reading(print, tag);
    int row = word * COUNT;
    int hash = (int) WordTable.mix(print);
    int ending = Fingerprint.isWord(last) ? (int) last & TWO_LETTERS : 0;
    int form = reading == 0 ? ~ending : WordTable.form(reading);
    tags[word] = tag;
    relative[word] =
        tag.isIn(PRO_FORMS)
            && Fingerprint.isWord(print)
            && Fingerprint.firstLetter(print) == RELATIVE;
    cells[row + WORD] = hash;
    cells[row + LEMMA] = reading == 0 ? hash : WordTable.lemma(reading);
    cells[row + TAG] = tag.ordinal();
    cells[row + KIND] =
        Features.key(
            tag.ordinal(), tag.isIn(CLOSED) && reading != 0 ? hash : tag == Tag.VERB ? form : 0);
    cells[row + ENDING] = ending;
    cells[row + GROUP] = WordTable.coarseCluster(profile);
    cells[row + CLUSTER] = WordTable.fineCluster(profile);
    cells[row + FORM] = form;
    cells[row + AGREEMENT] = reading == 0 ? ~(ending & 63) : WordTable.agreement(reading);
  }

  /** Fills in what depends on the words to the right, which are done already. */
  private void lookAhead(int word) {
    int row = word * COUNT;
    int next = row + COUNT;
    Tag tag = tags[word];
    Tag following = word + 1 < size() ? tags[word + 1] : Tag.X;
    cells[row + SELF] = row;
    cells[row + PREVIOUS] = word == 0 ? none() * COUNT : row - COUNT;
    cells[row + NEXT] = next;
    cells[row + SECOND_NEXT] = cells[next + NEXT];
    int caseLemma = 0;
    if (following.isIn(MARKERS) || (tag == Tag.VERB && following == Tag.VERB)) {
      caseLemma = following == Tag.VERB ? 1 : cells[next + LEMMA];
      cells[row + MARKER] = Features.key(caseLemma, cells[next + MARKER]);
      cells[row + CASE] = cells[next + KIND];
      cells[row + AFTER] = cells[next + AFTER];
      cells[row + CONCORD] = cells[next + AGREEMENT];
    } else if (following == Tag.PART && cells[next + MARKER] != 0) {
      caseLemma = cells[next + COUNT + LEMMA];
      cells[row + MARKER] = cells[next + MARKER];
      cells[row + CASE] = cells[next + CASE];
      cells[row + AFTER] = cells[next + AFTER];
      cells[row + CONCORD] = cells[next + CONCORD];
    } else {
      cells[row + AFTER] = next;
      cells[row + CONCORD] = cells[row + AGREEMENT];
    }
    cells[row + ROLE] = Features.key(tag.isIn(NOUNS) ? 0 : cells[row + KIND], caseLemma);
    boolean runsOn = tag.isIn(IN_PHRASE) && following.isIn(tag.isIn(NOUNS) ? NOUNS : IN_PHRASE);
    cells[row + END] = runsOn ? cells[next + END] : row;
    int after = cells[row + AFTER];
    int afterWord = after / COUNT;
    cells[row + VERB] =
        !tag.isIn(VERBAL) && following.isIn(VERBAL)
            ? next
            : afterWord < size() && tags[afterWord].isIn(VERBAL)
                ? after
                : cells[(tag.isIn(VERBAL) ? after : next) + VERB];
    cells[row + RIVAL] =
        afterWord < size() && tags[afterWord].isIn(JOINERS)
            ? cells[after + RIVAL]
            : cells[after + END];
  }

  private void lookBack() {
    int opener = 0;
    boolean subordinate = false;
    for (int word = 0, row = 0; word < size(); word++, row += COUNT) {
      Tag tag = tags[word];
      if (tag == Tag.SCONJ || relative[word]) {
        opener = cells[row + LEMMA];
        subordinate = true;
      } else if (opener == 0 && word > 0 && tags[word - 1].isIn(VERBAL) && tag.isIn(JOINERS)) {
        opener = cells[row + LEMMA];
      } else if (!subordinate && tag == Tag.CCONJ && word > 0 && tags[word - 1] == Tag.PUNCT) {
        opener = cells[row + LEMMA];
      }
      cells[row + OPENER] = opener;
      boolean closes = tag.isIn(VERBAL) && cells[row + MARKER] == 0;
      if (closes) {
        opener = 0;
        subordinate = false;
      }
      cells[row + COUNT + VERBS_BEFORE] = cells[row + VERBS_BEFORE] + (closes ? 1 : 0);
      cells[row + COUNT + MARKS_BEFORE] = cells[row + MARKS_BEFORE] + (tag == Tag.PUNCT ? 1 : 0);
      cells[row + COUNT + CONJUNCTIONS_BEFORE] =
          cells[row + CONJUNCTIONS_BEFORE] + (tag == Tag.CCONJ ? 1 : 0);
    }
  }

  /** Returns the number of words, which is also the index that stands for the end. */
  public int size() {
    return tags.length;
  }

  /** Returns the index that stands for a missing word. */
  public int none() {
    return tags.length + 1;
  }

  public Tag tag(int word) {
    return tags[word];
  }

  /** Whether a word is a noun or pronoun without a postposition, as subjects and objects are. */
  public boolean isBareNominal(int word) {
    return tags[word].isIn(NOMINALS) && cells[word * COUNT + MARKER] == 0;
  }

  /** Returns a hash of a word's kind and case. */
  public int role(int word) {
    return cells[word * COUNT + ROLE];
  }

  /** Returns a number for how far apart two words are, in steps that grow. */
  public static int distance(int left, int right) {
    int gap = right - left;
    return gap < 5 ? gap : gap < 7 ? 5 : gap < 11 ? 6 : gap < 20 ? 7 : 8;
  }

  /** Returns a number for how many verb groups, marks and conjunctions lie between two words. */
  public int barriers(int left, int right) {
    return between(left, right, VERBS_BEFORE, 2) << 4
        | between(left, right, MARKS_BEFORE, 2) << 2
        | between(left, right, CONJUNCTIONS_BEFORE, 1);
  }

  private int between(int left, int right, int column, int most) {
    return Math.min(most, cells[right * COUNT + column] - cells[(left + 1) * COUNT + column]);
  }
}
