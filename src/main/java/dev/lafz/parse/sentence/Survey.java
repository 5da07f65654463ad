package dev.lafz.parse.sentence;

import static dev.lafz.parse.sentence.Column.AFTER;
import static dev.lafz.parse.sentence.Column.AGREEMENT;
import static dev.lafz.parse.sentence.Column.BARE_AHEAD;
import static dev.lafz.parse.sentence.Column.BOND;
import static dev.lafz.parse.sentence.Column.CASE;
import static dev.lafz.parse.sentence.Column.CLASS;
import static dev.lafz.parse.sentence.Column.CLUSTER;
import static dev.lafz.parse.sentence.Column.CONCORD;
import static dev.lafz.parse.sentence.Column.CONJUNCTIONS_BEFORE;
import static dev.lafz.parse.sentence.Column.COUNT;
import static dev.lafz.parse.sentence.Column.ENCLOSURE;
import static dev.lafz.parse.sentence.Column.END;
import static dev.lafz.parse.sentence.Column.ENDING;
import static dev.lafz.parse.sentence.Column.FORM;
import static dev.lafz.parse.sentence.Column.GENDER;
import static dev.lafz.parse.sentence.Column.GROUP;
import static dev.lafz.parse.sentence.Column.HABIT;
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
import static dev.lafz.parse.sentence.Column.VERBS_AHEAD;
import static dev.lafz.parse.sentence.Column.VERBS_BEFORE;
import static dev.lafz.parse.sentence.Column.WORD;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.KeyList;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills in the table of a {@link Sentence}, in three passes over its words. */
final class Survey {
  private static final int NOUNS = Tag.setOf(Tag.NOUN, Tag.PROPN);
  private static final int IN_PHRASE = NOUNS | Tag.setOf(Tag.ADJ, Tag.DET, Tag.NUM);
  private static final int MARKERS = Tag.setOf(Tag.ADP, Tag.AUX);
  private static final int VERBAL = Tag.setOf(Tag.VERB, Tag.AUX);
  private static final int JOINERS = Tag.setOf(Tag.CCONJ, Tag.SCONJ, Tag.PUNCT, Tag.PART);
  private static final int PRO_FORMS = Tag.setOf(Tag.PRON, Tag.DET, Tag.ADV);

  /** Every relative pronoun and adverb begins with this letter: جو جس جب جہاں جیسے. */
  private static final char RELATIVE = 'ج';

  // Writers turn these either way, so a mark opens or closes by its place alone.
  private static final String BRACKETS = "()[]{}";
  private static final String QUOTES = "\"'‘’“”«»";

  // Masks over a fingerprint.
  private static final int ONE_LETTER = (1 << 6) - 1;
  private static final int TWO_LETTERS = (1 << 12) - 1;

  /** Stands in a marker for any vector verb. */
  private static final int VECTOR = 1;

  final int[] cells;

  /** The tag of each word, and X for the two rows after them. */
  final Tag[] tags;

  private final int size;
  private final KeyList keys;
  private final WordTable table;

  Survey(KeyList keys, List<String> tagNames, WordTable table) {
    this.keys = keys;
    this.table = table;
    size = keys.size();
    cells = new int[(size + 2) * COUNT];
    tags = new Tag[size + 2];
    for (int word = 0; word < size; word++) {
      describe(word, Tag.named(tagNames.get(word)));
    }
    for (int edge = size; edge < tags.length; edge++) {
      tags[edge] = Tag.X;
      Arrays.fill(cells, edge * COUNT, edge * COUNT + LINKS, edge * COUNT);
      Arrays.fill(cells, edge * COUNT + LINKS, edge * COUNT + BARE_AHEAD, size - edge - 1);
    }
    for (int word = size - 1; word >= 0; word--) {
      findMarker(word);
      lookAhead(word);
    }
    lookBack();
  }

  private void describe(int word, @Nullable Tag given) {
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
    int hash = WordTable.hash(print);
    int ending = Fingerprint.isWord(last) ? (int) last & TWO_LETTERS : 0;
    int form = reading == 0 ? ~ending : Field.FORM.of(reading);
    tags[word] = tag;
    cells[row + WORD] = hash;
    cells[row + LEMMA] = reading == 0 ? hash : Field.LEMMA.of(reading);
    cells[row + TAG] = tag.ordinal();
    cells[row + CLASS] = (tag.isIn(NOUNS) ? Tag.NOUN : tag).ordinal();
    cells[row + KIND] =
        Features.key(
            tag.ordinal(),
            tag.isIn(Tag.CLOSED) && reading != 0 ? hash : tag == Tag.VERB ? form : 0);
    cells[row + ENDING] = ending;
    cells[row + GROUP] = Field.COARSE_CLUSTER.of(profile);
    cells[row + CLUSTER] = Field.FINE_CLUSTER.of(profile);
    cells[row + FORM] = form;
    cells[row + AGREEMENT] = reading == 0 ? ~(ending & ONE_LETTER) : Field.AGREEMENT.of(reading);
    cells[row + HABIT] = Field.HABIT.of(profile);
    cells[row + GENDER] = Field.GENDER.of(profile);
  }

  /** Extends the marker of the next word, which is done already. */
  private void findMarker(int word) {
    int row = word * COUNT;
    int next = row + COUNT;
    Tag following = tags[word + 1];
    int caseLemma = 0;
    if (following.isIn(MARKERS) || (tags[word] == Tag.VERB && following == Tag.VERB)) {
      caseLemma = following == Tag.VERB ? VECTOR : cells[next + LEMMA];
      cells[row + MARKER] = Features.key(caseLemma, cells[next + MARKER]);
      cells[row + CASE] = cells[next + KIND];
      cells[row + CONCORD] = cells[next + AGREEMENT];
      cells[row + AFTER] = cells[next + AFTER];
    } else if (following == Tag.PART && cells[next + MARKER] != 0) {
      caseLemma = cells[next + COUNT + LEMMA];
      System.arraycopy(cells, next + MARKER, cells, row + MARKER, ROLE - MARKER);
      cells[row + AFTER] = cells[next + AFTER];
    } else {
      cells[row + CONCORD] = cells[row + AGREEMENT];
      cells[row + AFTER] = next;
    }
    cells[row + ROLE] = Features.key(tags[word].isIn(NOUNS) ? 0 : cells[row + KIND], caseLemma);
  }

  /** Fills in the rest of what depends on the words to the right. */
  private void lookAhead(int word) {
    int row = word * COUNT;
    int next = row + COUNT;
    int after = cells[row + AFTER];
    Tag tag = tags[word];
    cells[row + SELF] = row;
    cells[row + PREVIOUS] = word == 0 ? (size + 1) * COUNT : row - COUNT;
    cells[row + NEXT] = next;
    cells[row + SECOND_NEXT] = cells[next + NEXT];
    cells[row + BOND] = table.bonds.between(cells[row + WORD], cells[next + WORD]);
    boolean runsOn =
        tag.isIn(IN_PHRASE) && tags[word + 1].isIn(tag.isIn(NOUNS) ? NOUNS : IN_PHRASE);
    cells[row + END] = runsOn ? cells[next + END] : row;
    cells[row + RIVAL] = cells[after + (tags[after / COUNT].isIn(JOINERS) ? RIVAL : END)];
    int onward = tag.isIn(VERBAL) ? after : next;
    Tag onwardTag = tags[onward / COUNT];
    if (onwardTag.isIn(VERBAL)) {
      cells[row + VERB] = onward;
      cells[row + VERBS_AHEAD] = Math.min(2, cells[onward + VERBS_AHEAD] + 1);
    } else {
      boolean bare =
          onwardTag.isIn(Tag.NOMINAL)
              && cells[onward + END] == onward
              && cells[onward + MARKER] == 0;
      cells[row + VERB] = cells[onward + VERB];
      cells[row + VERBS_AHEAD] = cells[onward + VERBS_AHEAD];
      cells[row + BARE_AHEAD] = Math.min(3, cells[onward + BARE_AHEAD] + (bare ? 1 : 0));
    }
  }

  private void lookBack() {
    int opener = 0;
    boolean subordinate = false;
    int openBracket = -1;
    int openQuote = -1;
    Tag previous = Tag.X;
    for (int word = 0, row = 0; word < size; word++, row += COUNT) {
      Tag tag = tags[word];
      if (tag == Tag.SCONJ || (tag.isIn(PRO_FORMS) && isRelative(word))) {
        opener = cells[row + LEMMA];
        subordinate = true;
      } else if ((opener == 0 && previous.isIn(VERBAL) && tag.isIn(JOINERS))
          || (!subordinate && previous == Tag.PUNCT && tag == Tag.CCONJ)) {
        opener = cells[row + LEMMA];
      }
      cells[row + OPENER] = opener;
      boolean endsVerbGroup = tag.isIn(VERBAL) && cells[row + MARKER] == 0;
      opener = endsVerbGroup ? 0 : opener;
      subordinate &= !endsVerbGroup;
      cells[row + COUNT + VERBS_BEFORE] = cells[row + VERBS_BEFORE] + (endsVerbGroup ? 1 : 0);
      cells[row + COUNT + MARKS_BEFORE] = cells[row + MARKS_BEFORE] + (tag == Tag.PUNCT ? 1 : 0);
      cells[row + COUNT + CONJUNCTIONS_BEFORE] =
          cells[row + CONJUNCTIONS_BEFORE] + (tag == Tag.CCONJ ? 1 : 0);
      if (tag == Tag.PUNCT) {
        String mark = keys.get(word);
        openBracket = isAmong(mark, BRACKETS) ? pair(openBracket, word) : openBracket;
        openQuote = isAmong(mark, QUOTES) ? pair(openQuote, word) : openQuote;
      }
      previous = tag;
    }
  }

  private boolean isRelative(int word) {
    long print = keys.print(word);
    return Fingerprint.isWord(print) && Fingerprint.firstLetter(print) == RELATIVE;
  }

  private static boolean isAmong(String mark, String marks) {
    return !mark.isEmpty() && marks.indexOf(mark.charAt(0)) >= 0;
  }

  /** Closes the pair that is open, or else opens one, and returns the open mark or -1. */
  private int pair(int open, int mark) {
    for (int word = open; open >= 0 && word <= mark; word++) {
      if (cells[word * COUNT + ENCLOSURE] == 0) {
        cells[word * COUNT + ENCLOSURE] = mark;
      }
    }
    return open < 0 ? mark : -1;
  }
}
