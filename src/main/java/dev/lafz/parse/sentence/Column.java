package dev.lafz.parse.sentence;

import java.util.List;

/** The columns of a {@link Sentence}: links to other words, traits, and running counts. */
final class Column {
  static final int SELF = 0;
  static final int PREVIOUS = 1;
  static final int NEXT = 2;
  static final int SECOND_NEXT = 3;

  /** The first word past this one's {@link #MARKER}. */
  static final int AFTER = 4;

  /** The last word of the run of nouns and their modifiers that goes on from this one. */
  static final int END = 5;

  /** The next verb or copula past this one's {@link #MARKER}. */
  static final int VERB = 6;

  /** The next word that is no conjunction or mark and ends such a run, past {@link #AFTER}. */
  static final int RIVAL = 7;

  static final int WORD = 8;
  static final int LEMMA = 9;
  static final int TAG = 10;

  /** The tag, with the word of a closed class or the form of a verb. */
  static final int KIND = 11;

  static final int ENDING = 12;
  static final int GROUP = 13;
  static final int CLUSTER = 14;
  static final int FORM = 15;
  static final int AGREEMENT = 16;

  /** The postpositions and auxiliaries that follow. */
  static final int MARKER = 17;

  /** The first word of the marker. */
  static final int CASE = 18;

  /** The kind with the lemma of the case; nouns and names count alike. */
  static final int ROLE = 19;

  /** The last subordinator or relative word, or else conjunction, since the verb before. */
  static final int OPENER = 20;

  /** The gender and number that the marker shows. */
  static final int CONCORD = 21;

  static final int VERBS_BEFORE = 22;
  static final int MARKS_BEFORE = 23;
  static final int CONJUNCTIONS_BEFORE = 24;

  /** The columns that templates may name, in order. */
  static final List<String> NAMES =
      List.of(
          "self",
          "previous",
          "next",
          "next2",
          "after",
          "end",
          "verb",
          "rival",
          "word",
          "lemma",
          "tag",
          "kind",
          "ending",
          "group",
          "cluster",
          "form",
          "agreement",
          "marker",
          "case",
          "role",
          "opener",
          "concord");

  static final int LINKS = WORD;
  static final int COUNT = CONJUNCTIONS_BEFORE + 1;

  private Column() {}
}
