package dev.lafz.segment.cascade;

import dev.lafz.lexicon.PairFilter;
import dev.lafz.lexicon.PairTable;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The first stage of the default method: finds the morphemes. Most chunks of typed text are plainly
 * one word, so only the doubtful stretches go through the lattice and the classifier.
 */
public final class Cutter {
  /** Decides the gaps of a doubtful stretch. */
  interface Judge {
    boolean cuts(CutFeatures gaps, int gap);
  }

  private static final int RARE = 8;

  private final Dictionary dictionary;
  private final SpellingModel spelling;

  /** The words in which, typed alone by a careful writer, no gap is open to doubt. */
  private final BitSet solid;

  /** The pairs of known words between which a space may be stray. */
  private final PairFilter strays;

  Cutter(Dictionary dictionary, SpellingModel spelling, BitSet solid, PairFilter strays) {
    this.strays = strays;
    this.dictionary = dictionary;
    this.spelling = spelling;
    this.solid = solid;
  }

  /** Makes a cutter for training, which takes no word for solid. */
  public static Cutter of(Dictionary dictionary) {
    return new Cutter(
        dictionary, SpellingModel.of(dictionary.words), new BitSet(), PairFilter.OPEN);
  }

  /** Returns a cutter that passes the words in which a judge would cut no gap. */
  Cutter passing(Judge suspicious, Set<String> except) {
    BitSet sure = new BitSet();
    for (int id = 0; id < dictionary.words.size(); id++) {
      sure.set(
          id,
          !dictionary.isFused(id)
              && !except.contains(dictionary.words.word(id))
              && cutsOf(dictionary.words.word(id), suspicious).isEmpty());
    }
    return new Cutter(dictionary, spelling, sure, strayPairs());
  }

  private PairFilter strayPairs() {
    Map<List<Integer>, Integer> pairs = new HashMap<>();
    for (int id = 0; id < dictionary.words.size(); id++) {
      String word = dictionary.words.word(id);
      for (int gap = 1; gap < word.length(); gap++) {
        List<Piece> halves = List.of(alone(word.substring(0, gap)), alone(word.substring(gap)));
        dictionary.identify(halves);
        if (halves.get(0).id >= 0
            && halves.get(1).id >= 0
            && mayBeStray(halves.get(0), halves.get(1))) {
          pairs.put(List.of(halves.get(0).id, halves.get(1).id), 1);
        }
      }
    }
    return PairFilter.of(PairTable.of(pairs));
  }

  private static Piece alone(String chunk) {
    return new Piece(0, 0, Gap.BREAK, chunk, true, null);
  }

  /** Returns where a judge cuts a chunk that a careful writer typed on its own. */
  BitSet cutsOf(String chunk, Judge judge) {

    CutFeatures gaps =
        features(LetterRun.of(List.of(alone(chunk)), 0, 1, Vocabulary.UNKNOWN), Habit.CAREFUL);
    BitSet cuts = new BitSet();
    for (int gap = 1; gap < chunk.length(); gap++) {
      cuts.set(gap, judge.cuts(gaps, gap));
    }
    return cuts;
  }

  static Cutter read(ModelInput in, Dictionary dictionary) {
    return new Cutter(
        dictionary,
        SpellingModel.read(in),
        BitSet.valueOf(in.readLongBlock()),
        PairFilter.read(in));
  }

  void write(ModelOutput out) {
    spelling.write(out);
    out.writeBlock(solid.toLongArray());
    strays.write(out);
  }

  public CutFeatures features(LetterRun run, Habit habit) {
    return new CutFeatures(dictionary, spelling, run, habit);
  }

  /** Returns the morphemes of a sentence's chunks; both have their ids. */
  List<Piece> cut(String text, List<Piece> chunks, Habit habit, KnownCuts known, Judge judge) {
    List<Piece> pieces = new ArrayList<>(chunks.size() + 4);
    for (int from = 0, to; from < chunks.size(); from = to) {
      to = stretchEnd(chunks, from, habit);
      Piece first = chunks.get(from);
      boolean alone = to == from + 1 && habit == Habit.CAREFUL;
      if (!first.urdu || (alone && first.id >= 0 && solid.get(first.id))) {
        pieces.add(first);
      } else {
        int[] labels = alone ? known.labels(first) : null;
        recut(
            text,
            chunks.subList(from, to),
            labels != null ? labels : label(chunks, from, to, habit, judge),
            pieces);
      }
    }
    return pieces;
  }

  /** Adds the morphemes that labels make of some chunks, with their ids. */
  public void recut(String text, List<Piece> chunks, int[] labels, List<Piece> out) {
    List<Piece> stretch = new ArrayList<>();
    LetterRun.recut(text, chunks, labels, stretch);
    dictionary.identify(stretch);
    for (Piece piece : stretch) {
      dictionary.addUnfused(text, piece, out);
    }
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

  /** Whether the space between two chunks may lie inside a word. */
  private boolean mayBeStray(Piece left, Piece right) {
    if (left.id >= 0 && right.id >= 0 && !strays.mayHold(left.id, right.id)) {
      return false;
    }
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

  private int[] label(List<Piece> chunks, int from, int to, Habit habit, Judge judge) {
    return LetterRun.of(chunks, from, to, dictionary.edge)
        .label(
            run -> {
              CutFeatures gaps = features(run, habit);
              int[] labels = new int[run.length()];
              for (int gap = 1; gap < labels.length; gap++) {
                labels[gap] = judge.cuts(gaps, gap) ? LetterRun.BOUNDARY : LetterRun.INSIDE;
              }
              return labels;
            });
  }
}
