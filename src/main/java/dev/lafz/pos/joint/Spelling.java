package dev.lafz.pos.joint;

import dev.lafz.learn.Features;
import dev.lafz.learn.hashed.FeatureBuffer;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.text.Script;
import java.util.List;

/** The features that even a word outside the dictionary has: its letters, and its relatives. */
final class Spelling {
  /** Tells a stored view of any key; 0 if the key is unknown. */
  interface Known {
    int view(String key, View view);
  }

  // The templates. Stored models depend on their numbers.
  private static final int KIND_AND_CLASS = 1;
  private static final int SUFFIX = 2;
  private static final int PREFIX = 3;
  private static final int ORIGIN_AND_LAST_LETTER = 4;
  private static final int LENGTH = 5;
  private static final int CASING = 6;
  private static final int FIRST_PIECE = 7;
  private static final int LAST_PIECE = 8;
  private static final int FIRST_PIECE_CLUSTER = 9;
  private static final int LAST_PIECE_CLUSTER = 10;
  private static final int PIECE_CLASSES = 11;
  private static final int FIRST_PIECE_CLASS = 12;
  private static final int LAST_PIECE_CLASS = 13;
  private static final int SUFFIX_AND_STEM_CLASS = 14;
  private static final int INFLECTION_CLASS = 15;

  private static final int LONGEST_SUFFIX = 4;
  private static final int LONGEST_PREFIX = 3;
  private static final int LONGEST_WORD = 12;
  private static final List<String> INFLECTIONS = List.of("وں", "نے", "تا", "ی", "یت", "ات");

  private Spelling() {}

  /** Returns a word's {@link View#ENDING}. */
  static int ending(String key, Kind kind) {
    return kind == Kind.WORD
        ? Script.suggestsAcronym(key) ? -1 : (short) Features.key(0, Vocabulary.suffixHash(key, 2))
        : 1 + kind.ordinal() + (kind == Kind.FOREIGN ? Kind.values().length * casing(key) : 0);
  }

  /** Returns a word's {@link View#LAST_LETTER}. */
  static int lastLetter(String key, Kind kind) {
    return kind == Kind.WORD ? Script.letterCode(key.charAt(key.length() - 1)) : 0;
  }

  /** Returns the {@link View#ROLE} of a token that is not known to be a function word. */
  static int role(String key, Kind kind) {
    return kind != Kind.PUNCTUATION
        ? View.CONTENT_WORD
        : Script.isQuote(key.charAt(0)) ? View.QUOTE : View.FUNCTION_WORD;
  }

  /** Returns the word whose clusters stand in for those of one that has none. */
  static String head(String key, Kind kind) {
    return switch (kind) {
      case NUMBER -> "0";
      case WORD -> key.substring(key.lastIndexOf(Script.ZWNJ) + 1);
      default -> key;
    };
  }

  static int[] features(String key, Kind kind, boolean hasClass, Known known) {
    FeatureBuffer out = new FeatureBuffer();
    int unknown = hasClass ? 0 : 1;
    out.add(KIND_AND_CLASS, kind.ordinal(), unknown);
    out.add(LENGTH, Math.min(LONGEST_WORD, key.length()), unknown);
    for (int length = 1; length <= Math.min(LONGEST_SUFFIX, key.length()); length++) {
      out.add(SUFFIX, length, Vocabulary.suffixHash(key, length));
    }
    for (int length = 1; length <= Math.min(LONGEST_PREFIX, key.length()); length++) {
      out.add(PREFIX, length, Vocabulary.prefixHash(key, length));
    }
    if (kind != Kind.WORD) {
      out.add(CASING, casing(key));
    } else if (key.indexOf(Script.ZWNJ) >= 0) {
      addPieces(key, known, out);
    } else {
      out.add(ORIGIN_AND_LAST_LETTER, Script.origins(key), Vocabulary.suffixHash(key, 1));
      addRelatives(key, known, out);
    }
    return out.toArray();
  }

  /** Tells whether the first and the last character are capitals. */
  private static int casing(String key) {
    return (!key.isEmpty() && Character.isUpperCase(key.charAt(0)) ? 1 : 0)
        + (key.length() > 1 && Character.isUpperCase(key.charAt(key.length() - 1)) ? 2 : 0);
  }

  private static void addPieces(String key, Known known, FeatureBuffer out) {
    String first = key.substring(0, key.indexOf(Script.ZWNJ));
    String last = key.substring(key.lastIndexOf(Script.ZWNJ) + 1);
    int firstClass = known.view(first, View.CLASS);
    int lastClass = known.view(last, View.CLASS);
    out.add(FIRST_PIECE, first.hashCode());
    out.add(LAST_PIECE, last.hashCode());
    out.add(FIRST_PIECE_CLUSTER, known.view(first, View.COARSE));
    out.add(LAST_PIECE_CLUSTER, known.view(last, View.COARSE));
    out.add(FIRST_PIECE_CLASS, firstClass);
    out.add(LAST_PIECE_CLASS, lastClass);
    out.add(PIECE_CLASSES, firstClass, lastClass);
  }

  /** Looks at a word's stem and the forms it has: a name has no plural, a verb an infinitive. */
  private static void addRelatives(String key, Known known, FeatureBuffer out) {
    for (int length = 1; length <= 3 && length + 1 < key.length(); length++) {
      int stemClass = known.view(key.substring(0, key.length() - length), View.CLASS);
      if (stemClass != 0) {
        out.add(SUFFIX_AND_STEM_CLASS, Vocabulary.suffixHash(key, length), stemClass);
      }
    }
    String stem =
        key.length() > 2 && "اہے".indexOf(key.charAt(key.length() - 1)) >= 0
            ? key.substring(0, key.length() - 1)
            : key;
    for (int i = 0; i < INFLECTIONS.size(); i++) {
      int formClass = known.view(stem.concat(INFLECTIONS.get(i)), View.CLASS);
      if (formClass != 0) {
        out.add(INFLECTION_CLASS, 2 * i + key.length() - stem.length(), formClass);
      }
    }
  }
}
