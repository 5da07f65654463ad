package dev.lafz.morph.words;

import dev.lafz.pos.PosTag;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * UD's parts of speech. Morphology reads no other tag, so it works after any tagger. Stored models
 * depend on the order.
 */
public enum Category {
  /** The edge of a sentence, or a tag that is not UD's. */
  NONE,
  ADJ,
  ADP,
  ADV,
  AUX,
  CCONJ,
  DET,
  INTJ,
  NOUN,
  NUM,
  PART,
  PRON,
  PROPN,
  PUNCT,
  SCONJ,
  SYM,
  VERB,
  X;

  public static final List<Category> ALL = List.of(values());

  private static final Map<String, Category> NAMED = new HashMap<>();

  static {
    for (Category category : ALL) {
      NAMED.put(category.name(), category);
    }
    // UD's first version, and DKPro, have this name.
    NAMED.put("CONJ", CCONJ);
  }

  public static Category of(String coarse) {
    return NAMED.getOrDefault(coarse, NONE);
  }

  /** Returns the categories of a sentence, which must have a tag for each of its words. */
  public static Category[] of(List<String> words, List<PosTag> tags) {
    if (words.size() != tags.size()) {
      throw new IllegalArgumentException(words.size() + " words but " + tags.size() + " tags");
    }
    Category[] categories = new Category[tags.size()];
    for (int i = 0; i < categories.length; i++) {
      categories[i] = of(tags.get(i).coarse());
    }
    return categories;
  }

  public boolean isNoun() {
    return this == NOUN || this == PROPN;
  }

  public boolean isVerb() {
    return this == VERB || this == AUX;
  }
}
