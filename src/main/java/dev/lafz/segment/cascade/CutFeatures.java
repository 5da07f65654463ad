package dev.lafz.segment.cascade;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.segment.lattice.Costs;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.lattice.Lattice;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.text.Script;

/**
 * Describes a gap between two letters to the classifier that says whether a morpheme ends there.
 */
public final class CutFeatures {
  private static final int REACH = 4;
  private static final int LONGEST_WORD = 13;
  private static final int COMMON_PAIR = 8;
  private static final int LONGEST_NGRAM = 5;

  private final Dictionary dictionary;
  private final LetterRun run;
  private final Habit habit;
  private final Margins margins;

  CutFeatures(Dictionary dictionary, SpellingModel spelling, LetterRun run, Habit habit) {
    this.dictionary = dictionary;
    this.run = run;
    this.habit = habit;
    this.margins = new Margins(dictionary, spelling, run, habit);
  }

  /** Whether the lattice is unsure enough of a gap for the classifier to be asked. */
  public boolean isOpen(int gap) {
    int margin = margins.margin(gap);
    return margins.across(gap) != Lattice.NO_EDGE
        && Math.abs(margin) < (habit == Habit.CAREFUL ? 7 : 22) * Costs.NAT;
  }

  boolean latticeCuts(int gap) {
    return margins.margin(gap) > 0;
  }

  /**
   * Guards names and loanwords in spaced text. A cut leaves no lone letter and spares the Arabic
   * article. After a joiner, where the writer would have seen the omission, it must give a common
   * pair with a function word or an affix in it.
   */
  boolean isCredibleCut(int gap) {
    int left = margins.left(gap);
    int right = margins.right(gap);
    if (habit == Habit.UNSPACED || run.gapBefore(gap) != Gap.NOTHING) {
      return true;
    }
    if (isLoneLetter(left) || isLoneLetter(right)) {
      return false;
    }
    boolean article =
        habit == Habit.CAREFUL
            && run.letters.startsWith("ال", gap)
            && !isGrammatical(left, Morphemes.PREFIX);
    boolean usual =
        dictionary.pairCount(margins.word(left), margins.word(right)) >= COMMON_PAIR
            && (isGrammatical(left, Morphemes.PREFIX) || isGrammatical(right, Morphemes.SUFFIX));
    return (Script.joinsNext(run.letter(gap - 1)) ? usual : !article) || isInLongChunk(gap);
  }

  private boolean isGrammatical(int edge, int affixes) {
    String word = run.letters.substring(margins.begin(edge), margins.end(edge));
    return Morphemes.isFunctionWord(word)
        || Morphemes.is(word, affixes)
        || Script.isFinalOnly(word.charAt(word.length() - 1));
  }

  private boolean isLoneLetter(int edge) {
    return margins.end(edge) - margins.begin(edge) == 1
        && "وآ".indexOf(run.letter(margins.begin(edge))) < 0;
  }

  private boolean isInLongChunk(int gap) {
    int begin = gap;
    int end = gap;
    while (end - begin <= LONGEST_WORD && !(isTypedEdge(begin) && isTypedEdge(end))) {
      begin -= isTypedEdge(begin) ? 0 : 1;
      end += isTypedEdge(end) ? 0 : 1;
    }
    return end - begin > LONGEST_WORD;
  }

  public void add(int gap, Features out) {
    boolean joins = Script.joinsNext(run.letter(gap - 1));
    // What was typed, and what that means from this writer after this letter.
    int typing = (habit.ordinal() * 4 + run.gapBefore(gap).ordinal()) * 2 + (joins ? 1 : 0);
    int setting = habit == Habit.UNSPACED ? 0 : run.gapBefore(gap) == Gap.NOTHING ? 1 : 2;
    int margin = Costs.bucket(margins.margin(gap));
    out.add(1, typing);
    out.add(2, margin);
    out.add(3, typing, margin);
    addNgrams(gap, setting, out);
    addWords(gap, typing, setting, margin, out);
  }

  private void addNgrams(int gap, int setting, Features out) {
    for (int from = -REACH; from < REACH; from++) {
      int hash = from;
      for (int to = from; to < Math.min(REACH, from + LONGEST_NGRAM); to++) {
        hash = hash * 8191 + run.letter(gap + to);
        if (from <= 0 && to >= -1) {
          out.add(10, hash, to - from);
          if (to - from < 2) {
            out.add(11, hash, setting);
          }
        }
      }
    }
  }

  private void addWords(int gap, int typing, int setting, int margin, Features out) {
    int left = margins.left(gap);
    int right = margins.right(gap);
    int across = margins.across(gap);
    int offset = gap - margins.begin(across);
    int rest = margins.end(across) - gap;
    int sign = margin < 0 ? 0 : 1;
    out.add(20, hash(left), sign);
    out.add(21, hash(right), sign);
    out.add(22, hash(left), hash(right));
    out.add(23, hash(across), offset, setting);
    out.add(24, shape(left), shape(right), setting);
    out.add(25, shape(across), setting, sign);
    out.add(26, frequency(across), margin, setting);
    out.add(27, Math.min(frequency(left), frequency(right)), frequency(across), typing);
    out.add(28, hash(left), frequency(across), setting);
    out.add(29, hash(right), frequency(across), setting);
    out.add(30, Math.min(offset, 5), Math.min(rest, 5), frequency(across) == 0 ? setting : -1);
    int pair = WordClasses.magnitude(dictionary.pairCount(margins.word(left), margins.word(right)));
    out.add(31, pair, frequency(across), setting);
    boolean exact =
        margins.begin(left) == margins.begin(across) && margins.end(right) == margins.end(across);
    out.add(32, exact ? 1 + pair : 0, margin, setting);
    addHalves(gap, across, setting, out);
    out.add(33, shape(left), sign, typing);
    out.add(34, shape(right), sign, typing);
    // Whether the reading without a cut is just what the writer typed between two spaces.
    boolean asTyped = isTypedEdge(margins.begin(across)) && isTypedEdge(margins.end(across));
    out.add(35, asTyped ? shape(across) : -1, typing, exact ? 1 : 0);
  }

  /** Describes the two halves that a cut would make of the word across the gap. */
  private void addHalves(int gap, int across, int setting, Features out) {
    String head = run.letters.substring(margins.begin(across), gap);
    String tail = run.letters.substring(gap, margins.end(across));
    int headId = dictionary.words.id(head);
    int tailId = dictionary.words.id(tail);
    out.add(
        36,
        Morphemes.classes(head) << 8 | Morphemes.classes(tail),
        setting,
        frequency(across) == 0 ? 0 : 1);
    out.add(
        37,
        WordClasses.magnitude(dictionary.pairCount(headId, tailId)),
        frequency(across),
        setting);
    out.add(38, head.hashCode(), setting);
    out.add(39, tail.hashCode(), setting);
    out.add(
        40,
        WordClasses.magnitude(dictionary.count(headId)) / 3 * 8 + Math.min(head.length(), 5),
        WordClasses.magnitude(dictionary.count(tailId)) / 3 * 8 + Math.min(tail.length(), 5),
        frequency(across) == 0 ? setting : -1);
  }

  private boolean isTypedEdge(int position) {
    return position == 0 || position == run.length() || run.gapBefore(position) != Gap.NOTHING;
  }

  private int hash(int edge) {
    return Vocabulary.hash(run.letters, margins.begin(edge), margins.end(edge));
  }

  private int frequency(int edge) {
    return (WordClasses.magnitude(dictionary.count(margins.word(edge))) + 1) / 2;
  }

  private int shape(int edge) {
    return frequency(edge) * 8 + Math.min(7, margins.end(edge) - margins.begin(edge));
  }
}
