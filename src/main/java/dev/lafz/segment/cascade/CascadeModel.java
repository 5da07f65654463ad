package dev.lafz.segment.cascade;

import dev.lafz.learn.LinearModel;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.piece.WordModel;
import dev.lafz.text.IntList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The default method. It labels each gap between letters in two steps: whether a morpheme ends
 * there, from letters, typing and a word lattice; and if so whether the word ends too, from the
 * morphemes on either side.
 */
public final class CascadeModel implements WordModel {
  /** The most that the words around a chunk add to the odds of a cut in it. */
  private static final int CONTEXT = 3 * LinearModel.UNIT / 2;

  private final Dictionary dictionary;
  private final Cutter cutter;
  private final KnownCuts known;
  private final LinearModel cuts;
  private final Joiner joiner;
  private final Cutter.Judge judge;

  private CascadeModel(
      Dictionary dictionary, Cutter cutter, KnownCuts known, LinearModel cuts, Joiner joiner) {
    this.dictionary = dictionary;
    this.cutter = cutter;
    this.known = known;
    this.cuts = cuts;
    this.joiner = joiner;
    this.judge = judge(cuts, 0);
  }

  /**
   * Makes a model, and settles in advance the chunks that no context would change.
   *
   * @param runTogether common spellings that may be several words
   * @param labelled spellings whose cuts are given
   */
  public static CascadeModel of(
      Dictionary dictionary,
      LinearModel cuts,
      Joiner joiner,
      Collection<String> runTogether,
      Map<String, BitSet> labelled) {
    Cutter cutter = Cutter.of(dictionary).passing(judge(cuts, CONTEXT), labelled.keySet());
    Map<String, BitSet> known = new HashMap<>();
    for (String spelling : runTogether) {
      BitSet sure = cutter.cutsOf(spelling, judge(cuts, -CONTEXT));
      if (spelling.length() < Integer.SIZE - 1
          && sure.equals(cutter.cutsOf(spelling, judge(cuts, CONTEXT)))) {
        known.put(spelling, sure);
      }
    }
    known.putAll(labelled);
    return new CascadeModel(dictionary, cutter, KnownCuts.of(known), cuts, joiner);
  }

  private static Cutter.Judge judge(LinearModel cuts, int bias) {
    return (gaps, gap) -> {
      if (!gaps.isOpen(gap)) {
        // The lattice knows no Arabic, in which a phrase with the article is one word.
        return gaps.latticeCuts(gap) && gaps.doubt(gap) != CutFeatures.Doubt.ARTICLE;
      }
      IntList features = new IntList(64);
      gaps.add(gap, features::add);
      return cuts.odds(features) + bias > 0;
    };
  }

  public static CascadeModel read(ModelInput in) {
    Dictionary dictionary = Dictionary.read(in);
    return new CascadeModel(
        dictionary,
        Cutter.read(in, dictionary),
        KnownCuts.read(in),
        LinearModel.read(in, 2),
        Joiner.read(in, dictionary));
  }

  @Override
  public void write(ModelOutput out) {
    dictionary.write(out);
    cutter.write(out);
    known.write(out);
    cuts.write(out);
    joiner.write(out);
  }

  @Override
  public List<Piece> segment(String text, List<Piece> chunks) {
    dictionary.identify(chunks);
    return joiner.join(text, cutter.cut(text, chunks, Habit.ofIdentified(chunks), known, judge));
  }

  @Override
  public boolean setsLevels() {
    return true;
  }
}
