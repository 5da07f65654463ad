package dev.lafz.sentence.ends;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.text.Atoms;
import java.util.regex.Pattern;

/** What follows a sentence's last word or mark and still belongs to that sentence. */
final class Trailers {
  private static final int LONGEST_CITATION = 5;
  private static final String FOOTNOTE_SIGNS = "\u0602¹²³⁰⁴⁵⁶⁷⁸⁹†‡";
  private static final Pattern BLOCK_END =
      Pattern.compile("(?i)</(p|div|li|h[1-6]|td|th|tr|title|blockquote)>|<[bh]r ?/?>");

  private Trailers() {}

  static boolean isEmoji(Passage passage, int atom) {
    return passage.is(atom, Atoms.Kind.SYMBOL)
        && UCharacter.hasBinaryProperty(
            passage.atoms.text().codePointAt(passage.atoms.begin(atom)),
            UProperty.EXTENDED_PICTOGRAPHIC);
  }

  /** Whether an atom is a tag after which text starts on a new line. */
  static boolean endsBlock(Passage passage, int atom) {
    return passage.is(atom, Atoms.Kind.MARKUP)
        && BLOCK_END.matcher(passage.atoms.text(atom)).matches();
  }

  /** Returns the atom after the trailer that starts at one; that atom itself if none does. */
  static int after(Passage passage, int atom, int end) {
    char first = passage.atoms.firstChar(atom);
    boolean attached = !passage.atoms.followsSpace(atom);
    boolean last = atom + 1 == end || passage.atoms.followsSpace(atom + 1);
    return switch (passage.atoms.kind(atom)) {
      case MARKUP ->
          passage.startsWith(atom, "</")
                  || passage.startsWith(atom, "&nbsp;")
                  || endsBlock(passage, atom)
              ? atom + 1
              : afterRaisedText(passage, atom, end);
      case ADDRESS -> afterHashtags(passage, atom, end);
      case SYMBOL, PUNCTUATION -> {
        if (first == '\u0602' && atom + 1 < end && passage.is(atom + 1, Atoms.Kind.NUMBER)) {
          yield atom + 2;
        }
        boolean emoticon =
            passage.is(atom, Atoms.Kind.SYMBOL) && first < 0x700 && passage.atoms.length(atom) > 1;
        boolean emphasis =
            "*_~".indexOf(first) >= 0
                && attached
                && (last || !passage.is(atom + 1, Atoms.Kind.WORD));
        yield emoticon || emphasis || FOOTNOTE_SIGNS.indexOf(first) >= 0 || isEmoji(passage, atom)
            ? atom + 1
            : afterCitation(passage, atom, end);
      }
      default -> atom;
    };
  }

  /** A number in round brackets may also begin a list's next item, and then stands apart. */
  private static int afterCitation(Passage passage, int open, int end) {
    if (!passage.isOpeningBracket(open)) {
      return open;
    }
    int close = open + 1;
    while (close < Math.min(end, open + LONGEST_CITATION)
        && (passage.is(close, Atoms.Kind.NUMBER) || passage.isOneOf(close, "،,-–"))) {
      close++;
    }
    if (passage.isOneOf(open, "[") && passage.startsWith(close, "حوالہ")) {
      close += 2;
    }
    if (close == open + 1 || close >= end || !passage.isClosingBracket(close)) {
      return open;
    }
    boolean closesLine = close + 1 == end || passage.atoms.lineBreaksBefore(close + 1) > 0;
    boolean attached = !passage.atoms.followsSpace(open);
    return passage.isOneOf(open, "[") || attached || closesLine || !isListed(passage, open)
        ? close + 1
        : open;
  }

  /** Whether the nearest such number before this one stands where no citation would. */
  private static boolean isListed(Passage passage, int open) {
    for (int atom = open - 3; atom >= Math.max(0, open - 200); atom--) {
      if (passage.isOneOf(atom, "(")
          && passage.is(atom + 1, Atoms.Kind.NUMBER)
          && passage.isOneOf(atom + 2, ")")
          && (atom == 0
              || passage.atoms.lineBreaksBefore(atom) > 0
              || passage.startsWith(atom - 1, ":"))) {
        return true;
      }
    }
    return false;
  }

  private static int afterRaisedText(Passage passage, int open, int end) {
    boolean note = passage.startsWith(open, "<sup") || passage.startsWith(open, "<ref");
    for (int atom = open + 1; note && atom < Math.min(end, open + 8 * LONGEST_CITATION); atom++) {
      if (passage.startsWith(atom, "</sup") || passage.startsWith(atom, "</ref")) {
        return atom + 1;
      }
    }
    return open;
  }

  /** Tags, mentions and links close a post; but before more words, they open the next sentence. */
  private static int afterHashtags(Passage passage, int from, int end) {
    int atom = from;
    while (atom < end
        && (atom == from || passage.atoms.lineBreaksBefore(atom) == 0)
        && (passage.is(atom, Atoms.Kind.ADDRESS) || isEmoji(passage, atom))) {
      atom++;
    }
    return atom == end || passage.atoms.lineBreaksBefore(atom) > 0 ? atom : from;
  }
}
