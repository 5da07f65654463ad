package dev.lafz.segment.training;

import dev.lafz.normalize.Keys;
import dev.lafz.segment.cascade.Habit;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Structure;
import dev.lafz.text.Script;
import java.util.BitSet;
import java.util.List;
import java.util.Random;

/** Retypes gold sentences with the faults that people make, at rates taken from typed text. */
final class Typist {
  /** A sentence as typed, and the offsets in it at which a morpheme begins. */
  record Typed(String text, BitSet cuts) {}

  private static final int COMMON = 3000;

  private final TypedCounts counts;
  private final Random random = new Random(1);

  Typist(TypedCounts counts) {
    this.counts = counts;
  }

  Typed type(List<String> sentence, Habit habit) {
    StringBuilder text = new StringBuilder();
    BitSet cuts = new BitSet();
    // Most writers are nearly faultless, and a few very careless.
    double carelessness = random.nextInt(4) == 0 ? 0.3 : 0.04;
    String previous = "";
    for (String word : sentence) {
      boolean joint = false;
      for (String morpheme : Keys.pieces(word)) {
        boolean urdu = isUrdu(previous) && isUrdu(morpheme);
        boolean spaced =
            habit != Habit.UNSPACED && (!urdu || !omits(previous, morpheme, habit, carelessness));
        if (spaced) {
          text.append(' ');
        }
        // Where the solid spelling is the usual one, as in یونیورسٹی, there is nothing to repair.
        boolean usuallySolid =
            joint
                && !Structure.isIzafat(previous, morpheme)
                && counts.asTyped(previous + morpheme) > counts.asTyped(previous, morpheme);
        cuts.set(text.length(), spaced || habit == Habit.UNSPACED || !usuallySolid);
        text.append(habit == Habit.CAREFUL ? withStraySpace(morpheme, carelessness) : morpheme);
        previous = morpheme;
        joint = true;
      }
    }
    return new Typed(text.toString(), cuts);
  }

  private boolean omits(String left, String right, Habit habit, double carelessness) {
    int solid = counts.asTyped(left + right);
    double attested = solid / (solid + counts.asTyped(left, right) + 1.0);
    // A chance likeness to another word, as of کا + ش to کاش, is no evidence of omission.
    boolean trueOmission =
        counts.repair(left + right).size() > 1 || counts.asTyped(left, right) * 8 > solid;
    double rate = trueOmission ? attested : 0;
    if (!Script.joinsNext(left.charAt(left.length() - 1))) {
      // Nearly all real omissions are beside a common word.
      boolean likely =
          (trueOmission || solid == 0)
              && Math.max(counts.asTyped(left), counts.asTyped(right)) > COMMON;
      return habit == Habit.SPARING
          || random.nextDouble() < Math.max(rate, likely ? carelessness : carelessness / 4);
    }
    boolean shortWords = Morphemes.isFunctionWord(right) && Morphemes.isFunctionWord(left);
    return random.nextDouble()
        < Math.max(
            shortWords ? Math.min(0.5, 8 * rate) : rate, carelessness * (shortWords ? 0.1 : 0.008));
  }

  private String withStraySpace(String word, double carelessness) {
    for (int cut = 1; cut < word.length() && isUrdu(word); cut++) {
      double rate = carelessness * (Script.joinsNext(word.charAt(cut - 1)) ? 0.002 : 0.06);
      if (random.nextDouble() < rate && isStray(word.substring(0, cut), word.substring(cut))) {
        return word.substring(0, cut) + ' ' + word.substring(cut);
      }
    }
    return word;
  }

  /** A space that many writers type, as in حیدر آباد, is a spelling and not a slip. */
  private boolean isStray(String left, String right) {
    boolean twoWords =
        Math.min(left.length(), right.length()) > 2
            && Math.min(counts.asTyped(left), counts.asTyped(right)) > 30;
    return !twoWords && counts.asTyped(left, right) * 10 < counts.asTyped(left + right);
  }

  private static boolean isUrdu(String key) {
    return !key.isEmpty() && Script.isAlphabetic(key, 0, key.length());
  }
}
