package dev.lafz.segment.published;

import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The pairs of words that writers commonly type as one, some with a changed letter. Durrani splits
 * them before matching (7.3.2).
 *
 * @param firstWords for each solid spelling, its first word as that is spelled on its own
 */
record SpellingVariants(SortedMap<String, String> firstWords) {
  static final SpellingVariants NONE = new SpellingVariants(new TreeMap<>());

  /**
   * The thesis's appendices A to D, as first words and second words. Spellings that are also words,
   * such as دیدی and تنکا, are left to matching.
   */
  private static final String PAIRS =
      """
      مجھ تجھ جس جن کس کن اس ان آپ ہم | کو
      آپ ان جس اس کن تس | کا کی کے
      اس کس جس | وقت طرف طرح
      یہاں | پر
      کی | طرف وجہ طرح
      کے | خلاف لیے لئے
      دے | دیا
      جائے کرے | گا گی
      """;

  static SpellingVariants ofThesis() {
    SortedMap<String, String> firstWords = new TreeMap<>();
    for (String line : PAIRS.lines().toList()) {
      int bar = line.indexOf('|');
      for (String first : Script.wordSet(line.substring(0, bar))) {
        String joining = first.replace('ے', 'ی').replace('ں', 'ن');
        Script.wordSet(line.substring(bar + 1))
            .forEach(second -> firstWords.put(joining + second, first));
      }
    }
    return new SpellingVariants(firstWords);
  }

  static SpellingVariants read(ModelInput in) {
    SortedMap<String, String> firstWords = new TreeMap<>();
    for (String solid : in.readStrings()) {
      String first = in.readString();
      ModelInput.check(
          !first.isEmpty() && first.length() < solid.length(), "a cut lies outside its word");
      firstWords.put(solid, first);
    }
    return new SpellingVariants(firstWords);
  }

  void write(ModelOutput out) {
    out.writeStrings(firstWords.keySet());
    firstWords.values().forEach(out::writeString);
  }

  /** Returns the two words of a listed or fused spelling, or else the identified piece itself. */
  List<Piece> split(String text, Piece typed, Dictionary dictionary) {
    List<Piece> pieces = new ArrayList<>();
    String first = firstWords.get(typed.key());
    if (first == null || !typed.canCutBefore(first.length())) {
      dictionary.addUnfused(text, typed, pieces);
      return pieces;
    }
    Piece left = typed.slice(text, 0, first.length(), typed.before);
    Piece right = typed.slice(text, first.length(), typed.length(), Gap.NOTHING);
    left.respelled = first.equals(left.key()) ? null : first;
    left.id = dictionary.words.id(first);
    right.id = dictionary.words.id(right.key());
    return List.of(left, right);
  }
}
