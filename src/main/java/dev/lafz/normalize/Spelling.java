package dev.lafz.normalize;

import dev.lafz.lexicon.WordStatistics;
import dev.lafz.text.CharClass;
import dev.lafz.text.Edition;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.regex.Pattern;

/** The last pass: settles the letters that only the word around them can decide. */
final class Spelling {
  private static final String CAN_BE_ASPIRATED = "بپتٹجچدڈڑکگلمنر";
  static final String USUALLY_ASPIRATED = "بپتٹجچدڈڑکگ";
  private static final int MAX_OPEN_CHOICES = 4;
  private static final int LONGEST_WORD = 24;

  private static final Pattern MISTYPABLE = Pattern.compile("[ین].|[" + CAN_BE_ASPIRATED + "][ہھ]");

  private final Edition edition;

  Spelling(Edition edition) {
    this.edition = edition;
  }

  /** Whether a word has a letter that this pass could have put there. */
  static boolean canBeMistyped(String word) {
    return MISTYPABLE.matcher(word).find();
  }

  static String mendFinalOnlyLetters(String word) {
    int last = word.length() - 1;
    return word.substring(0, last).replace('ے', 'ی').replace('ں', 'ن') + word.charAt(last);
  }

  /** Respells in place; no word changes its length. */
  void settle(StringBuilder text) {
    IntList positions = new IntList();
    boolean doubtful = false;
    for (int i = 0; i <= text.length(); i++) {
      CharClass type = i < text.length() ? CharClass.of(text.charAt(i)) : CharClass.SPACE;
      if (type == CharClass.LETTER) {
        doubtful |=
            text.charAt(i) == Letters.ARABIC_HEH
                || (positions.size() > 0
                    && Script.isFinalOnly(text.charAt(positions.get(positions.size() - 1))));
        positions.add(i);
      } else if (type != CharClass.MARK && !doubtful) {
        positions.clear();
      } else if (type != CharClass.MARK) {
        doubtful = false;
        char[] word = new char[positions.size()];
        for (int k = 0; k < word.length; k++) {
          word[k] = text.charAt(positions.get(k));
        }
        settleHeh(word);
        settleFinalOnlyLetters(word);
        for (int k = 0; k < word.length; k++) {
          text.setCharAt(positions.get(k), word[k]);
        }
        positions.clear();
      }
    }
  }

  /** Arabic heh may stand for ہ or, after some letters, for ھ. */
  private void settleHeh(char[] word) {
    IntList open = new IntList(2);
    for (int i = 0; i < word.length; i++) {
      if (word[i] == Letters.ARABIC_HEH) {
        word[i] =
            i > 0 && i + 1 < word.length && USUALLY_ASPIRATED.indexOf(word[i - 1]) >= 0 ? 'ھ' : 'ہ';
        if (i > 0 && CAN_BE_ASPIRATED.indexOf(word[i - 1]) >= 0) {
          open.add(i);
        }
      }
    }
    if (open.size() == 0 || open.size() > MAX_OPEN_CHOICES || word.length > LONGEST_WORD) {
      return;
    }
    char[] candidate = word.clone();
    int bestCount = 0;
    for (int choice = 0; choice < 1 << open.size(); choice++) {
      for (int k = 0; k < open.size(); k++) {
        candidate[open.get(k)] = (choice >> k & 1) == 0 ? 'ہ' : 'ھ';
      }
      int count = SpellingTable.of(edition).count(new String(candidate));
      if (count > bestCount) {
        bestCount = count;
        System.arraycopy(candidate, 0, word, 0, word.length);
      }
    }
  }

  /** A medial ے or ں is a wrong letter if mending it gives a word likelier than two words. */
  private void settleFinalOnlyLetters(char[] word) {
    int first = 0;
    while (first + 1 < word.length && !Script.isFinalOnly(word[first])) {
      first++;
    }
    if (first + 1 == word.length || word.length > LONGEST_WORD) {
      return;
    }
    String typed = new String(word);
    int last = word.length - 1;
    String mended = mendFinalOnlyLetters(typed);
    WordStatistics known = SpellingTable.of(edition);
    int count = known.count(mended);
    for (int cut = first + 1; count > 0 && cut <= last; cut++) {
      // Twice the pair's count, as the mended spelling may itself be the two words fused.
      if (Script.isFinalOnly(word[cut - 1])
          && 2 * known.count(typed.substring(0, cut), mended.substring(cut)) >= count) {
        return;
      }
    }
    if (count > 0) {
      mended.getChars(0, word.length, word, 0);
    }
  }
}
