package dev.lafz.parse.sentence;

import java.util.List;

/** The columns of a {@link Sentence}: links to other words, then traits, then running counts. */
final class Column {
  static final int SELF = 0;
  static final int PREVIOUS = 1;
  static final int NEXT = 2;
  static final int SECOND_NEXT = 3;

  /** The first word past this one's {@link #MARKER}. */
  static final int AFTER = 4;

  /** The last word of the run of modifiers and nouns that goes on from this one. */
  static final int END = 5;

  /** The next verb or copula, past this one's own auxiliaries. */
  static final int VERB = 6;

  /** The {@link #END} of the next phrase, which may be a better head than this word. */
  static final int RIVAL = 7;

  static final int WORD = 8;
  static final int LEMMA = 9;
  static final int TAG = 10;

  /** The tag, with names counted as nouns, since taggers often take one for the other. */
  static final int CLASS = 11;

  /** The tag, with the word of a closed class or the form of a verb. */
  static final int KIND = 12;

  /** The last two letters. */
  static final int ENDING = 13;

  /** The coarse and the fine cluster. */
  static final int GROUP = 14;

  static final int CLUSTER = 15;

  /** A verb's form or a noun's case, as the treebank mostly has it. */
  static final int FORM = 16;

  /** Gender and number, as the treebank mostly has them. */
  static final int AGREEMENT = 17;

  /** What raw text shows; see {@link Usage}. */
  static final int HABIT = 18;

  static final int GENDER = 19;

  /** How strongly raw text ties this word to the next; see {@link Bonds}. */
  static final int BOND = 20;

  /** The postpositions, auxiliaries and vector verbs that follow. */
  static final int MARKER = 21;

  /** The first word of the marker. */
  static final int CASE = 22;

  /** The agreement that the marker shows, or else the word. */
  static final int CONCORD = 23;

  /** The kind with the lemma of the case; nouns and names count alike. */
  static final int ROLE = 24;

  /** The last subordinator or relative word since the verb before, or what joins it to that. */
  static final int OPENER = 25;

  /** How many nominals without a marker come before the next verb, up to three. */
  static final int BARE_AHEAD = 26;

  /** How many verb groups follow this word's own, up to two. */
  static final int VERBS_AHEAD = 27;

  static final int VERBS_BEFORE = 28;
  static final int MARKS_BEFORE = 29;
  static final int CONJUNCTIONS_BEFORE = 30;

  /** A number for the pair of brackets or quotes that the word is in, or 0. */
  static final int ENCLOSURE = 31;

  /** The names by which templates know the links and traits, in order. */
  static final List<String> NAMES =
      List.of(
          ("self previous next next2 after end verb rival word lemma tag class kind ending group cluster form "
                  + "agreement habit gender bond marker case concord role opener bareAhead verbsAhead")
              .split(" "));

  static final int LINKS = WORD;
  static final int COUNT = ENCLOSURE + 1;

  private Column() {}
}
