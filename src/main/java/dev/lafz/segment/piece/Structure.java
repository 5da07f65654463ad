package dev.lafz.segment.piece;

import dev.lafz.normalize.Keys;
import dev.lafz.segment.ComplexWord;
import dev.lafz.segment.ComplexWord.Kind;
import dev.lafz.segment.ComplexWord.Part;
import dev.lafz.segment.ComplexWord.Role;
import dev.lafz.segment.Level;
import dev.lafz.text.Atoms;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Names the parts and the kind of a complex word, whichever method found it. */
public final class Structure {
  /** Persian heads that take izafat, which is seldom written, and words that only follow it. */
  private static final Set<String> IZAFAT_HEADS =
      Script.wordSet(
          """
      وزیر وزرائے وزارت صدر حکومت طالب قابل ناقابل اہل صاحب حسب رد طرز نقطہ نکتہ صورت براہ خراج محکمہ درجہ موسم عالم
      سطح دار حق روز شب ماہ جنگ یوم نظام طریقہ طریق لائحہ حکمت قائد ذرائع سنگ اظہار زیر پس پیش بعد قتل افراط شرح راہ
      آب باب باعث بنی جذبہ حد حسن خط دور ذریعہ رائے زر سفر شاہ شہر عدالت علم فن مجلس مرد مشق منظر نصف نور وجہ
      """);

  private static final Set<String> IZAFAT_TAILS =
      Script.wordSet("اعظم اعلی عظمی عامہ خارجہ داخلہ متحدہ کرام کریم مملکت اختلاف اقتدار");

  private Structure() {}

  /**
   * Describes joined pieces. Unless their joints are {@code levelled} already, it lowers those of
   * affixes and loanwords to the word level.
   */
  public static ComplexWord describe(Atoms atoms, List<Piece> pieces, boolean levelled) {
    boolean spelled = pieces.stream().allMatch(piece -> Script.isLetterName(piece.key()));
    Role[] roles = spelled ? roots(pieces.size()) : roles(pieces, levelled);
    List<Part> parts = new ArrayList<>(pieces.size());
    Kind kind = spelled ? Kind.ABBREVIATION : null;
    boolean affixed = false;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      parts.add(
          new Part(piece.begin, piece.end, piece.form(atoms.text(), atoms.edition()), roles[i]));
      if (i == 0 || spelled) {
        continue;
      }
      boolean affix = roles[i - 1] == Role.PREFIX || roles[i] == Role.SUFFIX;
      String left = pieces.get(i - 1).key();
      boolean loan =
          levelled
              ? piece.joinedFrom == Level.WORD && looksEnglish(left, piece.key())
              : isLoanJoint(left, piece.key());
      if (affix || loan) {
        affixed |= affix;
        piece.joinedFrom = Level.WORD;
      } else if (roles[i] == Role.LINK) {
        kind = Kind.COMPOUND_X_O_Y;
      } else if (kind == null) {
        kind = compoundKind(parts.get(i - 1).form(), left, piece.key());
      }
    }
    return new ComplexWord(
        kind != null ? kind : affixed ? Kind.AFFIXED : Kind.SPLIT_LOANWORD, parts);
  }

  /** Describes an acronym typed with dots, which is one token at every level. */
  public static ComplexWord ofAcronym(Atoms atoms, int atom) {
    String text = atoms.text();
    int end = atoms.end(atom);
    List<Part> parts = new ArrayList<>();
    for (int from = atoms.begin(atom), to = from; from < end; from = ++to) {
      while (to < end && !Script.isTerminal(text.charAt(to))) {
        to++;
      }
      parts.add(
          new Part(from, to, Keys.form(text.substring(from, to), atoms.edition()), Role.ROOT));
    }
    return new ComplexWord(Kind.ABBREVIATION, parts);
  }

  private static Role[] roots(int count) {
    Role[] roles = new Role[count];
    Arrays.fill(roles, Role.ROOT);
    return roles;
  }

  private static Role[] roles(List<Piece> pieces, boolean levelled) {
    Role[] roles = roots(pieces.size());
    for (int i = 0; i < roles.length; i++) {
      String key = pieces.get(i).key();
      String previous = i == 0 ? "" : pieces.get(i - 1).key();
      String next = i + 1 == roles.length ? "" : pieces.get(i + 1).key();
      boolean afterRoot = i > 0 && (roles[i - 1] == Role.ROOT || roles[i - 1] == Role.SUFFIX);
      if (key.equals(previous) || key.equals(next)) {
        continue;
      }
      if (afterRoot
          && !next.isEmpty()
          && (key.equals(Morphemes.LINK)
              || (!Morphemes.is(next, Morphemes.SUFFIX) && isInfix(key)))) {
        roles[i] = Role.LINK;
      } else if (afterRoot
          && Morphemes.is(key, Morphemes.SUFFIX)
          && !isLoanJoint(previous, key)
          && (!levelled || pieces.get(i).joinedFrom == Level.WORD)) {
        roles[i] = Role.SUFFIX;
      } else if (!next.isEmpty()
          && (!levelled || pieces.get(i + 1).joinedFrom == Level.WORD)
          && isPrefixOf(key, next, i + 2 < roles.length ? pieces.get(i + 2).key() : "")) {
        roles[i] = Role.PREFIX;
      }
    }
    return roles;
  }

  /** In کم تر and کم از کم the first word is the root, though elsewhere it is a prefix. */
  private static boolean isPrefixOf(String key, String next, String afterNext) {
    if (Morphemes.is(key, Morphemes.BOUND_PREFIX)) {
      return true;
    }
    boolean linked = !afterNext.isEmpty() && (next.equals(Morphemes.LINK) || isInfix(next));
    return Morphemes.is(key, Morphemes.FREE_PREFIX)
        && !linked
        && !Morphemes.is(next, Morphemes.SUFFIX)
        && !isLoanJoint(key, next);
  }

  private static boolean isInfix(String key) {
    return key.equals("از") || key.equals("بہ") || key.equals("در");
  }

  private static boolean isLoanJoint(String left, String right) {
    int listed = Morphemes.LOAN | Morphemes.LOAN_OR_NATIVE;
    boolean both = Morphemes.is(left, listed) && Morphemes.is(right, listed);
    return !left.equals(right)
        && (both
            || (Morphemes.is(left, Morphemes.LOAN) && mayBeEnglish(right))
            || (Morphemes.is(right, Morphemes.LOAN) && mayBeEnglish(left)));
  }

  private static boolean looksEnglish(String left, String right) {
    return isLoanJoint(left, right)
        || (mayBeEnglish(left) && mayBeEnglish(right) && !right.startsWith("ال"));
  }

  private static boolean mayBeEnglish(String key) {
    return (Script.origins(key) & (Script.ARABIC | Script.NATIVE)) == 0
        && !key.endsWith("ہ")
        && !Morphemes.is(key, Morphemes.PREFIX | Morphemes.SUFFIX);
  }

  /** Whether two joined words are bound by an izafat that need not be written. */
  public static boolean isIzafat(String left, String right) {
    return (IZAFAT_HEADS.contains(left)
            && !right.startsWith("ال")
            && !Morphemes.is(right, Morphemes.SUFFIX))
        || IZAFAT_TAILS.contains(right);
  }

  private static Kind compoundKind(String leftForm, String left, String right) {
    if (left.equals(right)) {
      return Kind.FULL_REDUPLICATION;
    }
    boolean written =
        leftForm.charAt(leftForm.length() - 1) == Script.ZER
            || left.endsWith("ۂ")
            || (left.length() > 4 && left.endsWith("ائے"));
    if (written || isIzafat(left, right)) {
      return Kind.COMPOUND_X_E_Y;
    }
    return Morphemes.isEcho(left, right) ? Kind.ECHO_REDUPLICATION : Kind.COMPOUND_XY;
  }
}
