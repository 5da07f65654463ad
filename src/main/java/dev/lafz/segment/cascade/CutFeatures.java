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

  // The templates. Stored models hold these numbers.
  private static final int TYPING = 1;
  private static final int MARGIN = 2;
  private static final int TYPING_AND_MARGIN = 3;
  private static final int LETTERS = 10;
  private static final int LETTERS_AS_TYPED = 11;
  private static final int LEFT_WORD = 20;
  private static final int RIGHT_WORD = 21;
  private static final int BOTH_WORDS = 22;
  private static final int PLACE_IN_WHOLE = 23;
  private static final int BOTH_SHAPES = 24;
  private static final int WHOLE_SHAPE = 25;
  private static final int WHOLE_FREQUENCY = 26;
  private static final int RARER_AND_WHOLE = 27;
  private static final int LEFT_WORD_AND_WHOLE = 28;
  private static final int RIGHT_WORD_AND_WHOLE = 29;
  private static final int HALF_LENGTHS = 30;
  private static final int PAIR_AND_WHOLE = 31;
  private static final int PAIR_OF_HALVES = 32;
  private static final int LEFT_SHAPE = 33;
  private static final int RIGHT_SHAPE = 34;
  private static final int WHOLE_AS_TYPED = 35;
  private static final int HALF_AFFIXES = 36;
  private static final int HALF_PAIR = 37;
  private static final int HEAD = 38;
  private static final int TAIL = 39;
  private static final int HALF_SHAPES = 40;
  private static final int DOUBT = 41;
  private static final int DOUBT_AND_MARGIN = 42;
  private static final int FUNCTION_WORDS = 43;
  private static final int NEIGHBOURS_FIT = 44;
  private static final int PIECES_IN_CHUNK = 45;
  private static final int ORIGINS = 46;
  private static final int JOINER_AND_HALVES = 47;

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

  /** Why a cut where no space was typed may spoil a name or loanword. */
  enum Doubt {
    NONE,
    LONE_LETTER,
    /** What follows looks like the Arabic article. */
    ARTICLE,
    /** The writer would have seen the omission, and it is no common one. */
    AFTER_JOINER
  }

  Doubt doubt(int gap) {
    int left = margins.left(gap);
    int right = margins.right(gap);
    if (habit == Habit.UNSPACED || run.gapBefore(gap) != Gap.NOTHING) {
      return Doubt.NONE;
    }
    if (isLoneLetter(left) || isLoneLetter(right)) {
      return Doubt.LONE_LETTER;
    }
    if (isInLongChunk(gap)) {
      return Doubt.NONE;
    }
    if (Script.joinsNext(run.letter(gap - 1))) {
      boolean usual =
          dictionary.pairCount(margins.word(left), margins.word(right)) >= COMMON_PAIR
              && (isGrammatical(left, Morphemes.PREFIX) || isGrammatical(right, Morphemes.SUFFIX));
      return usual ? Doubt.NONE : Doubt.AFTER_JOINER;
    }
    return habit == Habit.CAREFUL
            && run.letters.startsWith("ال", gap)
            && !isGrammatical(left, Morphemes.PREFIX)
        ? Doubt.ARTICLE
        : Doubt.NONE;
  }

  Habit habit() {
    return habit;
  }

  boolean isTyped(int gap) {
    return run.gapBefore(gap) != Gap.NOTHING;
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
    addFirstEdition(gap, out);
    if (habit != Habit.UNSPACED) {
      addSpaced(gap, out);
    }
  }

  /** Describes what tells a slip from a rare word, in text that has spaces. */
  private void addSpaced(int gap, Features out) {
    int left = margins.left(gap);
    int right = margins.right(gap);
    int across = margins.across(gap);
    int typed = (isTyped(gap) ? 2 : 0) + (Script.joinsNext(run.letter(gap - 1)) ? 1 : 0);
    int known = Math.min(3, frequency(across));
    int doubt = doubt(gap).ordinal();
    out.add(DOUBT, doubt, habit.ordinal());
    out.add(DOUBT_AND_MARGIN, doubt, typed, Costs.bucket(margins.margin(gap)) / 3);
    out.add(
        FUNCTION_WORDS,
        (frequency(left) > 6 ? 2 : 0) + (frequency(right) > 6 ? 1 : 0),
        typed,
        known);
    out.add(
        JOINER_AND_HALVES,
        Math.min(frequency(left), frequency(right)) * 8 + Math.min(length(left), length(right)),
        typed,
        known);
    boolean opens = isTypedEdge(margins.begin(left));
    boolean closes = isTypedEdge(margins.end(right));
    out.add(PIECES_IN_CHUNK, (opens ? 2 : 0) + (closes ? 1 : 0), typed, known);
    int fit =
        follows(left, margins.before(left))
            + precedes(right)
            - follows(across, margins.before(across))
            - precedes(across);
    out.add(NEIGHBOURS_FIT, fit, typed, known);
    out.add(
        ORIGINS,
        Script.origins(run.letters.substring(margins.begin(across), margins.end(across))),
        typed,
        known);
  }

  private int follows(int edge, int word) {
    return dictionary.pairCount(word, margins.word(edge)) > 0 ? 1 : 0;
  }

  private int precedes(int edge) {
    return margins.end(edge) == run.length()
            && dictionary.pairCount(margins.word(edge), run.rightWord) > 0
        ? 1
        : 0;
  }

  private int length(int edge) {
    return Math.min(5, margins.end(edge) - margins.begin(edge));
  }

  void addFirstEdition(int gap, Features out) {
    boolean joins = Script.joinsNext(run.letter(gap - 1));
    // What was typed, and what that means from this writer after this letter.
    int typing = (habit.ordinal() * 4 + run.gapBefore(gap).ordinal()) * 2 + (joins ? 1 : 0);
    int setting = habit == Habit.UNSPACED ? 0 : run.gapBefore(gap) == Gap.NOTHING ? 1 : 2;
    int margin = Costs.bucket(margins.margin(gap));
    out.add(TYPING, typing);
    out.add(MARGIN, margin);
    out.add(TYPING_AND_MARGIN, typing, margin);
    addNgrams(gap, setting, out);
    addWords(gap, typing, setting, margin, out);
  }

  private void addNgrams(int gap, int setting, Features out) {
    for (int from = -REACH; from < REACH; from++) {
      int hash = from;
      for (int to = from; to < Math.min(REACH, from + LONGEST_NGRAM); to++) {
        hash = hash * 8191 + run.letter(gap + to);
        if (from <= 0 && to >= -1) {
          out.add(LETTERS, hash, to - from);
          if (to - from < 2) {
            out.add(LETTERS_AS_TYPED, hash, setting);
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
    out.add(LEFT_WORD, hash(left), sign);
    out.add(RIGHT_WORD, hash(right), sign);
    out.add(BOTH_WORDS, hash(left), hash(right));
    out.add(PLACE_IN_WHOLE, hash(across), offset, setting);
    out.add(BOTH_SHAPES, shape(left), shape(right), setting);
    out.add(WHOLE_SHAPE, shape(across), setting, sign);
    out.add(WHOLE_FREQUENCY, frequency(across), margin, setting);
    out.add(
        RARER_AND_WHOLE, Math.min(frequency(left), frequency(right)), frequency(across), typing);
    out.add(LEFT_WORD_AND_WHOLE, hash(left), frequency(across), setting);
    out.add(RIGHT_WORD_AND_WHOLE, hash(right), frequency(across), setting);
    out.add(
        HALF_LENGTHS,
        Math.min(offset, 5),
        Math.min(rest, 5),
        frequency(across) == 0 ? setting : -1);
    int pair = WordClasses.magnitude(dictionary.pairCount(margins.word(left), margins.word(right)));
    out.add(PAIR_AND_WHOLE, pair, frequency(across), setting);
    boolean exact =
        margins.begin(left) == margins.begin(across) && margins.end(right) == margins.end(across);
    out.add(PAIR_OF_HALVES, exact ? 1 + pair : 0, margin, setting);
    addHalves(gap, across, setting, out);
    out.add(LEFT_SHAPE, shape(left), sign, typing);
    out.add(RIGHT_SHAPE, shape(right), sign, typing);
    // Whether the reading without a cut is just what the writer typed between two spaces.
    boolean asTyped = isTypedEdge(margins.begin(across)) && isTypedEdge(margins.end(across));
    out.add(WHOLE_AS_TYPED, asTyped ? shape(across) : -1, typing, exact ? 1 : 0);
  }

  /** Describes the two halves that a cut would make of the word across the gap. */
  private void addHalves(int gap, int across, int setting, Features out) {
    String head = run.letters.substring(margins.begin(across), gap);
    String tail = run.letters.substring(gap, margins.end(across));
    int headId = dictionary.words.id(head);
    int tailId = dictionary.words.id(tail);
    out.add(
        HALF_AFFIXES,
        Morphemes.classes(head) << 8 | Morphemes.classes(tail),
        setting,
        frequency(across) == 0 ? 0 : 1);
    out.add(
        HALF_PAIR,
        WordClasses.magnitude(dictionary.pairCount(headId, tailId)),
        frequency(across),
        setting);
    out.add(HEAD, head.hashCode(), setting);
    out.add(TAIL, tail.hashCode(), setting);
    out.add(
        HALF_SHAPES,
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
