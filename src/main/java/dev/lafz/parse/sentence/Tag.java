package dev.lafz.parse.sentence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The universal parts of speech. Models store their ordinals, so the order is fixed. */
public enum Tag {
  NOUN,
  PROPN,
  PRON,
  ADJ,
  DET,
  NUM,
  VERB,
  AUX,
  ADP,
  ADV,
  PART,
  CCONJ,
  SCONJ,
  PUNCT,
  INTJ,
  SYM,
  X;

  public static final List<Tag> ALL = List.of(values());

  static final int NOMINAL = setOf(NOUN, PROPN, PRON);

  /** The classes with few words, each of which behaves in its own way. */
  static final int CLOSED = setOf(PRON, DET, AUX, ADP, ADV, PART, CCONJ, SCONJ, PUNCT);

  private static final Map<String, Tag> BY_NAME = new HashMap<>();

  static {
    for (Tag tag : ALL) {
      BY_NAME.put(tag.name(), tag);
    }
  }

  /** Returns the tag with some name, or null if UD has none. */
  public static @Nullable Tag named(@Nullable String name) {
    return BY_NAME.get(name);
  }

  /** Returns this tag as a set of one. */
  public int bit() {
    return 1 << ordinal();
  }

  public boolean isIn(int set) {
    return (set & bit()) != 0;
  }

  static int setOf(Tag... tags) {
    int set = 0;
    for (Tag tag : tags) {
      set |= tag.bit();
    }
    return set;
  }
}
