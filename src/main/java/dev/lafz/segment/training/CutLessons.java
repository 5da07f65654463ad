package dev.lafz.segment.training;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.segment.cascade.CutFeatures;
import dev.lafz.segment.cascade.Cutter;
import dev.lafz.segment.cascade.Habit;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Chunks;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Atoms;
import java.util.List;
import java.util.function.IntPredicate;

/** Gathers the examples of where morphemes end: from really typed text, and from retyped gold. */
final class CutLessons {
  private static final CrfTrainer.Settings SETTINGS = new CrfTrainer.Settings(6, 0.3, 0.5, 0.1, 2);
  private static final float REAL_WEIGHT = 2;

  private final Lessons lessons = new Lessons();
  private final Typist typist;

  /** Whether there is real text for the simulated to give way to. */
  private final boolean hasRealText;

  CutLessons(Typist typist, boolean hasRealText) {
    this.typist = typist;
    this.hasRealText = hasRealText;
  }

  void addReal(TypedSentence sentence, Dictionary dictionary, Cutter cutter) {
    add(sentence.chunks(), sentence::isCut, dictionary, cutter, REAL_WEIGHT, false);
  }

  void addRetyped(
      List<String> words, Habit habit, Dictionary dictionary, Cutter cutter, float weight) {
    Typist.Typed typed = typist.type(words, habit);
    add(
        Chunks.of(Atoms.scan(typed.text(), 0, typed.text().length())),
        typed.cuts()::get,
        dictionary,
        cutter,
        weight,
        hasRealText && habit == Habit.CAREFUL);
  }

  private void add(
      List<Piece> chunks,
      IntPredicate isCut,
      Dictionary dictionary,
      Cutter cutter,
      float weight,
      boolean simulated) {
    dictionary.identify(chunks);
    Habit habit = Habit.ofIdentified(chunks);
    for (int from = 0, to; from < chunks.size(); from = to) {
      to = cutter.stretchEnd(chunks, from, habit);
      Piece first = chunks.get(from);
      if (!first.urdu || (first.id >= 0 && dictionary.isFused(first.id))) {
        continue;
      }
      CutFeatures gaps = cutter.features(LetterRun.of(chunks, from, to, dictionary.edge), habit);
      Piece letters = Piece.merge(chunks.subList(from, to));
      for (int gap = 1; gap < letters.length(); gap++) {
        int at = gap;
        if (gaps.isOpen(gap)) {
          lessons.add(
              Features.collect(out -> gaps.add(at, out)),
              isCut.test(letters.origin(gap)),
              weight,
              simulated);
        }
      }
    }
  }

  LinearModel train(Progress progress) {
    return lessons.train(SETTINGS, progress);
  }
}
