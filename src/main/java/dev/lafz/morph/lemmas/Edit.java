package dev.lafz.morph.lemmas;

import java.util.Arrays;

/** A way from a word to its lemma: one ending for another. */
record Edit(String cut, String added) {
  static final Edit NONE = new Edit("", "");

  static Edit between(String key, String lemma) {
    int shared = Arrays.mismatch(key.toCharArray(), lemma.toCharArray());
    return shared < 0 ? NONE : new Edit(key.substring(shared), lemma.substring(shared));
  }

  /** Whether a word has the ending, and some stem before it. */
  boolean fits(String key) {
    return key.length() > cut.length() && key.endsWith(cut);
  }

  String apply(String key) {
    return key.substring(0, Math.max(0, key.length() - cut.length())).concat(added);
  }

  int hash() {
    return 1_000_003 * cut.hashCode() + added.hashCode();
  }
}
