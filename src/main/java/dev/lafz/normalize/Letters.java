package dev.lafz.normalize;

import com.ibm.icu.text.Normalizer2;
import dev.lafz.text.CharClass;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The second pass: composes each letter with its marks, and maps Arabic letters to Urdu ones. */
final class Letters {
  static final char ARABIC_HEH = '\u0647';

  static final char HAMZA_ABOVE = '\u0654';
  private static final char ARABIC_YEH = '\u064A';
  private static final char FARSI_YEH = '\u06CC';
  private static final char HEH_GOAL = '\u06C1';

  private Letters() {}

  static Draft compose(Draft input, boolean keepDiacritics, IntUnaryOperator respell) {
    StringBuilder chars = input.chars();
    Draft draft = new Draft(chars.length());
    for (int begin = 0; begin < chars.length(); ) {
      int base = chars.codePointAt(begin);
      int end = begin + Character.charCount(base);
      while (end < chars.length() && CharClass.of(chars.codePointAt(end)) == CharClass.MARK) {
        end += Character.charCount(chars.codePointAt(end));
      }
      int origin = input.origin(begin);
      if (end == begin + 1 && (base < 0x300 || base >> 8 == 6 || base == Script.ZWNJ)) {
        draft.append(respell.applyAsInt(toUrdu(base)), origin);
      } else if (end == begin + 2
          && Script.letterCode((char) base) != 0
          && isDiacritic(chars.charAt(begin + 1))) {
        // One vowel mark on a clean letter composes with nothing.
        draft.append(chars.subSequence(begin, keepDiacritics ? end : begin + 1), origin);
      } else {
        composeCluster(chars.substring(begin, end), keepDiacritics)
            .codePoints()
            .forEach(c -> draft.append(respell.applyAsInt(c), origin));
      }
      begin = end;
    }
    return draft;
  }

  private static String composeCluster(String cluster, boolean keepDiacritics) {
    IntList parts = new IntList();
    Normalizer2 nfd = Normalizer2.getNFDInstance();
    cluster
        .codePoints()
        .forEach(
            c -> nfd.normalize(Character.toString(toUrdu(c))).codePoints().forEach(parts::add));
    int[] points = parts.toArray();
    if (!keepDiacritics) {
      points =
          IntStream.range(0, parts.size())
              .filter(
                  i -> !isDiacritic(parts.get(i)) || CharClass.of(parts.get(0)) != CharClass.LETTER)
              .map(parts::get)
              .toArray();
    }
    sortMarks(points, nfd);
    // NFC knows hamza only on Arabic yeh and on heh goal.
    if (points[0] == FARSI_YEH) {
      points[0] = ARABIC_YEH;
    } else if (points[0] == ARABIC_HEH && cluster.indexOf(HAMZA_ABOVE) >= 0) {
      points[0] = HEH_GOAL;
    }
    return Normalizer2.getNFCInstance()
        .normalize(new String(points, 0, points.length))
        .replace(ARABIC_YEH, FARSI_YEH);
  }

  /** Puts marks in canonical order. ICU would too, but in quadratic time. */
  private static void sortMarks(int[] points, Normalizer2 nfd) {
    long[] keyed = new long[points.length];
    for (int begin = 0; begin < points.length; begin++) {
      int end = begin;
      for (; end < points.length && nfd.getCombiningClass(points[end]) != 0; end++) {
        keyed[end] =
            (long) nfd.getCombiningClass(points[end]) << 53 | (long) end << 21 | points[end];
      }
      Arrays.sort(keyed, begin, end);
      for (; begin < end; begin++) {
        points[begin] = (int) keyed[begin] & 0x1FFFFF;
      }
    }
  }

  private static int toUrdu(int c) {
    return switch (c) {
      case 0x0643 -> 0x06A9;
      case ARABIC_YEH, 0x0649 -> FARSI_YEH;
      case 0x0629 -> 0x06C3;
      case 0x0678 -> 0x0626;
      case 0x06C0 -> 0x06C2;
      case 0x06D5 -> HEH_GOAL;
      default -> c;
    };
  }

  /** Vowel marks, honorifics and Quranic signs; madda and hamza are parts of letters. */
  static boolean isDiacritic(int c) {
    return c >> 8 == 6
        && CharClass.of(c) == CharClass.MARK
        && c != 0x0653
        && c != HAMZA_ABOVE
        && c != 0x0655;
  }
}
