package dev.lafz.morph.features;

import dev.lafz.learn.hashed.Templates;
import dev.lafz.morph.words.Category;

/**
 * What the templates can see of a word: itself, and the words that it may agree with, however far
 * away those are. Stored models depend on the order and on how each is found.
 */
enum View {
  WORD,
  TAG,
  /** Its category and last letters. */
  ENDING,
  /** Its category, and what agreement in raw text says of its gender and number. */
  AGREEMENT,
  /** The first word after the nominal phrase that it is in: a postposition governs the case. */
  CLOSER,
  /** The same past any conjunctions and commas; only its category, unless a postposition. */
  LAST_CLOSER,
  /** The ending of the next noun that no noun follows, which its modifiers agree with. */
  HEAD_ENDING,
  /** That noun's agreement. */
  HEAD_AGREEMENT,
  /** The categories of the two words after the {@link #CLOSER}, which tell a list from a clause. */
  AFTER_CLOSER,
  /** The first of the nouns that it follows without a break, which gives a name its gender. */
  RUN_START,
  /** The ending and agreement of the last noun or pronoun that no postposition follows. */
  LAST_AGREEMENT,
  /** The last word before the nominal phrase, such as a genitive or a demonstrative. */
  OPENER,
  /** The ending of the clause's next verb. */
  VERB,
  /** The last word of that verb's group. */
  AUXILIARY,
  /** The clause's last pronoun that no postposition follows, which gives a verb its person. */
  SUBJECT;

  static final int COUNT = values().length;

  /** The views before this one are a word's own. */
  static final int OWN = CLOSER.ordinal();

  /** Fills in the views that depend on other words. */
  static void link(int[] views, Category[] categories) {
    linkAhead(views, categories);
    int opener = 0;
    int subject = 0;
    int runStart = 0;
    int lastAgreement = 0;
    for (int i = 0; i < categories.length; i++) {
      Category category = categories[i];
      int row = Templates.row(i, COUNT);
      views[row + OPENER.ordinal()] = opener;
      views[row + SUBJECT.ordinal()] = subject;
      runStart = !category.isNoun() ? 0 : runStart == 0 ? views[row + WORD.ordinal()] : runStart;
      views[row + RUN_START.ordinal()] = runStart;
      views[row + LAST_AGREEMENT.ordinal()] = lastAgreement;
      boolean direct = views[row + COUNT + TAG.ordinal()] != Category.ADP.ordinal();
      if (direct && category.isNoun()) {
        lastAgreement = views[row + ENDING.ordinal()] + views[row + AGREEMENT.ordinal()];
      } else if (direct && category == Category.PRON) {
        lastAgreement = views[row + WORD.ordinal()];
      }
      if (!isNominal(category) || category == Category.DET) {
        opener = views[row + WORD.ordinal()];
      }
      if (category == Category.SCONJ) {
        subject = 0;
      } else if (category == Category.PRON
          && direct
          && (subject == 0 || views[row + COUNT + TAG.ordinal()] != Category.NOUN.ordinal())) {
        subject = views[row + WORD.ordinal()];
      }
    }
  }

  private static void linkAhead(int[] views, Category[] categories) {
    for (int i = categories.length - 2; i >= 0; i--) {
      int row = Templates.row(i, COUNT);
      int next = row + COUNT;
      System.arraycopy(views, next + OWN, views, row + OWN, COUNT - OWN);
      Category following = categories[i + 1];
      Category beyond = i + 2 < categories.length ? categories[i + 2] : Category.NONE;
      if (!isNominal(following)) {
        views[row + CLOSER.ordinal()] = views[next + WORD.ordinal()];
        views[row + AFTER_CLOSER.ordinal()] =
            (following.ordinal() << Byte.SIZE | beyond.ordinal()) << Byte.SIZE
                | views[next + 2 * COUNT + TAG.ordinal()];
        if (following != Category.CCONJ && following != Category.PUNCT) {
          views[row + LAST_CLOSER.ordinal()] =
              following == Category.ADP ? views[next + WORD.ordinal()] : following.ordinal();
        }
      }
      if (following.isNoun() && !beyond.isNoun()) {
        views[row + HEAD_ENDING.ordinal()] = views[next + ENDING.ordinal()];
        views[row + HEAD_AGREEMENT.ordinal()] = views[next + AGREEMENT.ordinal()];
      } else if (following.isVerb()) {
        views[row + HEAD_ENDING.ordinal()] = 0;
        views[row + HEAD_AGREEMENT.ordinal()] = 0;
        views[row + VERB.ordinal()] = views[next + ENDING.ordinal()];
        if (!beyond.isVerb()) {
          views[row + AUXILIARY.ordinal()] = views[next + WORD.ordinal()];
        }
      }
    }
  }

  private static boolean isNominal(Category category) {
    return category.isNoun()
        || category == Category.ADJ
        || category == Category.NUM
        || category == Category.DET
        || category == Category.PART;
  }
}
