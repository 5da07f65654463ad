package dev.lafz.segment.cascade;

import dev.lafz.learn.LinearModel;
import dev.lafz.lexicon.Prefetch;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * The first stage of the default method: finds the morphemes. Most chunks of typed text are plainly
 * one word, so only the doubtful stretches go through the lattice and the classifier.
 */
public final class Cutter {
  private static final int RARE = 8;

  private final Dictionary dictionary;
  private final SpellingModel spelling;

  /** The words in which, typed alone by a careful writer, no gap is open to doubt. */
  private final BitSet solid;

  private Cutter(Dictionary dictionary, SpellingModel spelling, BitSet solid) {
    this.dictionary = dictionary;
    this.spelling = spelling;
    this.solid = solid;
  }

  /** Makes a cutter for training, to which a word is solid only if the lattice is sure of it. */
  public static Cutter of(Dictionary dictionary) {
    return new Cutter(dictionary, SpellingModel.of(dictionary.words), new BitSet())
        .withSolidWords((gaps, gap) -> gaps.isOpen(gap) || gaps.latticeCuts(gap));
  }

  /** Returns a cutter that also takes for solid the words that the classifier is sure of. */
  public Cutter hastenedBy(LinearModel classifier) {
    LinearModel.Scores scores = classifier.newScores();
    return withSolidWords(
        (gaps, gap) -> {
          if (!gaps.isOpen(gap)) {
            return gaps.latticeCuts(gap);
          }
          gaps.add(gap, scores.clear());
          return scores.odds() > -Habit.CAREFUL.caution / 2 && gaps.isCredibleCut(gap);
        });
  }

  private Cutter withSolidWords(BiPredicate<CutFeatures, Integer> isDoubtful) {
    BitSet sure = new BitSet();
    for (int id = 0; id < dictionary.words.size(); id++) {
      List<Piece> word = List.of(new Piece(0, 0, Gap.BREAK, dictionary.words.word(id), true, null));
      LetterRun run = LetterRun.of(word, 0, 1, Vocabulary.UNKNOWN);
      CutFeatures gaps = features(run, Habit.CAREFUL);
      sure.set(
          id,
          !dictionary.isFused(id)
              && IntStream.range(1, run.length()).noneMatch(gap -> isDoubtful.test(gaps, gap)));
    }
    return new Cutter(dictionary, spelling, sure);
  }

  static Cutter read(ModelInput in, Dictionary dictionary) {
    SpellingModel spelling = SpellingModel.read(in);
    int[] flags = in.readInts(dictionary.words.size(), 2);
    BitSet solid = new BitSet(flags.length);
    for (int id = 0; id < flags.length; id++) {
      solid.set(id, flags[id] == 1);
    }
    return new Cutter(dictionary, spelling, solid);
  }

  void write(ModelOutput out) {
    spelling.write(out);
    out.writeInts(
        IntStream.range(0, dictionary.words.size()).map(id -> solid.get(id) ? 1 : 0).toArray());
  }

  public CutFeatures features(LetterRun run, Habit habit) {
    return new CutFeatures(dictionary, spelling, run, habit);
  }

  /** Returns the identified morphemes of a sentence. */
  List<Piece> cut(String text, List<Piece> chunks, LinearModel classifier) {
    dictionary.identify(chunks);
    prefetch(chunks);
    Habit habit = Habit.of(chunks);
    List<Piece> pieces = new ArrayList<>(chunks.size() + 4);
    for (int from = 0, to; from < chunks.size(); from = to) {
      to = stretchEnd(chunks, from, habit);
      if (isSettled(chunks, from, to, habit)) {
        pieces.add(chunks.get(from));
        continue;
      }

      int[] labels =
          LetterRun.of(chunks, from, to, dictionary.edge)
              .label(run -> label(run, habit, classifier));
      List<Piece> stretch = new ArrayList<>();
      LetterRun.recut(text, chunks.subList(from, to), labels, stretch);
      dictionary.identify(stretch);
      stretch.forEach(piece -> dictionary.addUnfused(text, piece, pieces));
    }
    return pieces;
  }

  private void prefetch(List<Piece> chunks) {
    long touched = 0;
    long previous = 0;
    for (Piece chunk : chunks) {
      touched +=
          dictionary.count(chunk.id)
              + dictionary.words.touch(Fingerprint.concat(previous, chunk.print));
      previous = chunk.print;
    }
    Prefetch.keep(touched);
  }

  /** Returns the end of the chunks that must be read together with the one at {@code from}. */
  public int stretchEnd(List<Piece> chunks, int from, Habit habit) {
    int to = from + 1;
    while (to < chunks.size()
        && chunks.get(to).before == Gap.SPACE
        && (habit != Habit.CAREFUL || mayBeStray(chunks.get(to - 1), chunks.get(to)))) {
      to++;
    }
    return to;
  }

  public boolean isSettled(List<Piece> chunks, int from, int to, Habit habit) {
    Piece chunk = chunks.get(from);
    return !chunk.urdu
        || (to == from + 1 && habit == Habit.CAREFUL && chunk.id >= 0 && solid.get(chunk.id));
  }

  /** Whether the space between two chunks may lie inside a word. */
  private boolean mayBeStray(Piece left, Piece right) {
    char last = left.lastLetter();
    if (Script.isFinalOnly(last)) {
      return false;
    }
    boolean unseen = !Script.joinsNext(last);
    if (left.id < 0 || right.id < 0) {
      return (unseen && Math.min(left.length(), right.length()) <= 2)
          || dictionary.solid(left, right) >= 0;
    }
    // A space after a joiner shows, so there it is stray only beside a mere fragment.
    if (!unseen && Math.min(dictionary.count(left.id), dictionary.count(right.id)) >= RARE) {
      return false;
    }
    int whole = dictionary.solid(left, right);
    return whole >= 0 && dictionary.count(whole) > 2 * dictionary.pairCount(left.id, right.id);
  }

  private int[] label(LetterRun run, Habit habit, LinearModel classifier) {
    CutFeatures gaps = features(run, habit);
    LinearModel.Scores scores = classifier.newScores();
    int[] labels = new int[run.length()];
    for (int gap = 1; gap < labels.length; gap++) {
      boolean cut = gaps.latticeCuts(gap);
      if (gaps.isOpen(gap)) {
        gaps.add(gap, scores.clear());
        cut = scores.odds() > (run.gapBefore(gap) == Gap.NOTHING ? habit.caution : 0);
      }
      labels[gap] = cut && gaps.isCredibleCut(gap) ? LetterRun.BOUNDARY : LetterRun.INSIDE;
    }
    return labels;
  }
}
