package dev.lafz.morph.features;

import dev.lafz.learn.Features;
import dev.lafz.learn.hashed.FeatureBuffer;
import dev.lafz.learn.hashed.RecordTable;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.morph.words.Category;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.List;

/**
 * What a word in some category says of itself.
 *
 * @param views its {@link View#OWN} views
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Profile(int[] views, int[] features) {
  // The templates. Stored models depend on their numbers.
  private static final int CATEGORY = 1;
  private static final int WORD = 2;
  private static final int WORD_IN_CATEGORY = 3;
  private static final int SUFFIX = 4;
  private static final int GENDER_EVIDENCE = 5;
  private static final int NUMBER_EVIDENCE = 6;
  private static final int CLUSTER = 7;
  private static final int STEM_GENDER_EVIDENCE = 8;
  private static final int PATTERN = 9;
  private static final int ORIGIN_AND_LAST_LETTER = 10;
  private static final int GENDER_EVIDENCE_IN_CATEGORY = 11;
  private static final int NUMBER_EVIDENCE_AND_LAST_LETTER = 12;
  private static final int LEMMA = 13;

  private static final int LONGEST_SUFFIX = 4;
  private static final int LONGEST_PATTERN = 7;

  /** Endings of nouns that are not in the direct singular, and what that may end in instead. */
  private static final List<String> INFLECTIONS =
      List.of("وں", "ؤں", "یں", "ئیں", "اں", "ات", "ے", "ز", "س", "ۂ");

  private static final List<String> SINGULARS = List.of("", "ہ", "ا");

  static Profile of(String key, Category category, RecordTable agreement) {
    String head = key.substring(key.lastIndexOf(Script.ZWNJ) + 1);
    int record = agreement.find(Fingerprint.of(head));
    int gender = field(agreement, record, Agreement.GENDER);
    int number = field(agreement, record, Agreement.NUMBER);
    int group = (category == Category.AUX ? Category.VERB : category).ordinal();
    int last = Vocabulary.suffixHash(key, 1);
    FeatureBuffer out = new FeatureBuffer();
    out.add(CATEGORY, category.ordinal());
    out.add(WORD, head.hashCode());
    out.add(WORD_IN_CATEGORY, key.hashCode(), group);
    for (int length = 1; length <= Math.min(LONGEST_SUFFIX, key.length()); length++) {
      out.add(SUFFIX, group, Vocabulary.suffixHash(key, length));
    }
    out.add(CLUSTER, category.isNoun() ? -1 : group, field(agreement, record, Agreement.CLUSTER));
    if (category.isNoun()) {
      out.add(GENDER_EVIDENCE, gender);
      out.add(GENDER_EVIDENCE_IN_CATEGORY, Integer.signum(gender), group);
      out.add(NUMBER_EVIDENCE, number, group);
      out.add(NUMBER_EVIDENCE_AND_LAST_LETTER, Integer.signum(number), last);
      out.add(PATTERN, group, pattern(head));
      out.add(ORIGIN_AND_LAST_LETTER, Script.origins(head), last);
      out.add(LEMMA, head.hashCode());
      addStems(head, agreement, out);
    }
    int[] views = new int[View.OWN];
    views[View.WORD.ordinal()] = Features.key(group, key.hashCode());
    views[View.TAG.ordinal()] = category.ordinal();
    boolean nasal = key.endsWith("ں") || category.isVerb() || key.endsWith("ات");
    views[View.ENDING.ordinal()] =
        Features.key(
            group,
            category == Category.PROPN && Script.isLetterName(key)
                ? 0
                : Vocabulary.suffixHash(key, nasal ? 2 : 1));
    views[View.AGREEMENT.ordinal()] =
        Features.key(
            group, category.isNoun() ? 3 * Integer.signum(gender) + Integer.signum(number) : 0);
    return new Profile(views, out.toArray());
  }

  /** An inflected noun has its singular's gender, so it shares that word's feature. */
  private static void addStems(String key, RecordTable agreement, FeatureBuffer out) {
    for (int i = 0; i < INFLECTIONS.size(); i++) {
      int stemLength = key.length() - INFLECTIONS.get(i).length();
      for (int j = 0;
          stemLength > 1 && key.endsWith(INFLECTIONS.get(i)) && j < SINGULARS.size();
          j++) {
        String singular = key.substring(0, stemLength).concat(SINGULARS.get(j));
        int record = agreement.find(Fingerprint.of(singular));
        if (record != RecordTable.ABSENT) {
          int gender = agreement.value(record + Agreement.GENDER);
          out.add(STEM_GENDER_EVIDENCE, (i + 1) * SINGULARS.size() + j, Integer.signum(gender));
          out.add(STEM_GENDER_EVIDENCE, j, gender);
          out.add(LEMMA, singular.hashCode());
        }
      }
    }
  }

  /** Keeps the letters that make Arabic patterns: تفعیل is feminine, and افعال a plural. */
  private static int pattern(String key) {
    int pattern = 0;
    for (int i = 0; key.length() <= LONGEST_PATTERN && i < key.length(); i++) {
      pattern = 8 * pattern + 2 + (i == 0 ? "اوئیتم" : "اوئی").indexOf(key.charAt(i));
    }
    return pattern;
  }

  private static int field(RecordTable agreement, int record, int field) {
    return record == RecordTable.ABSENT ? 0 : agreement.value(record + field);
  }
}
