package dev.lafz.segment.training;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.Fold;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.segment.cascade.CascadeModel;
import dev.lafz.segment.cascade.CutFeatures;
import dev.lafz.segment.cascade.Cutter;
import dev.lafz.segment.cascade.Habit;
import dev.lafz.segment.cascade.Joiner;
import dev.lafz.segment.cascade.JointEvidence;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Chunks;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Atoms;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Trains the default method. Features that consult the dictionary are computed for each fold of the
 * gold from a dictionary made without that fold, so that they are as fallible as on new text.
 */
public final class CascadeTrainer {
  private static final int FOLDS = 8;
  private static final int MIN_COUNT = 2;
  private static final CrfTrainer.Settings CUTS = new CrfTrainer.Settings(6, 0.3, 0.5, 0.1, 2);
  private static final CrfTrainer.Settings JOINTS = new CrfTrainer.Settings(20, 0.05, 0.5, 0.25, 1);
  private static final CrfTrainer.Settings GATE = new CrfTrainer.Settings(10, 0.05, 0.5, 0, 2);
  private static final List<Habit> RETYPINGS =
      List.of(Habit.UNSPACED, Habit.SPARING, Habit.CAREFUL, Habit.CAREFUL, Habit.CAREFUL);
  private static final int COMMON_WORD_COUNT = 25;
  private static final int OTHER_CONVENTIONS = 100;

  /**
   * Where no spaces are typed, the conventions of a corpus decide most of what is left to learn.
   */
  private static final float OTHER_UNSPACED_WEIGHT = 0.1f;

  private final WordTrainingData data;
  private final List<List<String>> gold;
  private final List<List<String>> otherGold;
  private final WordCounts cleaned;
  private final Typist typist;
  private final List<Example> cutExamples = new ArrayList<>();
  private final List<Example> gateExamples = new ArrayList<>();
  private final List<Example> jointExamples = new ArrayList<>();

  private CascadeTrainer(WordTrainingData data) {
    this.data = data;
    TypedCounts counts = new TypedCounts(data);
    gold = repaired(data.gold(), counts);
    otherGold = repaired(data.otherGold(), counts);
    cleaned = counts.cleaned();
    typist = new Typist(counts);
  }

  /** Gold text has run-together words too. */
  private static List<List<String>> repaired(List<List<String>> sentences, TypedCounts counts) {
    return sentences.stream()
        .map(
            sentence ->
                sentence.stream()
                    .flatMap(
                        word ->
                            word.indexOf(Script.ZWNJ) >= 0
                                ? Stream.of(word)
                                : counts.repair(word).stream())
                    .toList())
        .toList();
  }

  public static CascadeModel train(WordTrainingData data, Progress progress) {
    CascadeTrainer trainer = new CascadeTrainer(data);
    for (int fold = 0; fold < FOLDS; fold++) {
      trainer.addFold(fold);
      progress.report("Retyping the corpus", fold + 1, FOLDS);
    }
    trainer.addUnknownWords();
    Dictionary dictionary = trainer.dictionary(trainer.gold, trainer.otherGold);
    LinearModel cuts = CrfTrainer.train(trainer.cutExamples, 2, CUTS, progress);
    return new CascadeModel(
        dictionary,
        Cutter.of(dictionary).hastenedBy(cuts),
        cuts,
        trainer.joiner(dictionary, trainer.gold, trainer.otherGold),
        CrfTrainer.train(trainer.gateExamples, 2, GATE, progress),
        CrfTrainer.train(trainer.jointExamples, 2, JOINTS, progress));
  }

  private Dictionary dictionary(List<List<String>> main, List<List<String>> other) {
    return Dictionary.of(cleaned, Stream.concat(main.stream(), other.stream()).toList(), MIN_COUNT);
  }

  private Joiner joiner(Dictionary dictionary, List<List<String>> main, List<List<String>> other) {
    return new Joiner(
        dictionary,
        data.lexicon().classes().over(dictionary.words),
        JointEvidence.of(dictionary.words, main, other, data));
  }

  private void addFold(int fold) {
    Fold<List<String>> main = Fold.of(gold, fold, FOLDS);
    Fold<List<String>> other = Fold.of(otherGold, fold, FOLDS);
    Dictionary dictionary = dictionary(main.rest(), other.rest());
    Cutter cutter = Cutter.of(dictionary);
    Joiner joiner = joiner(dictionary, main.rest(), other.rest());
    for (List<String> sentence : main.held()) {
      RETYPINGS.forEach(habit -> addCuts(typist.type(sentence, habit), dictionary, cutter, 1));
      addJoints(sentence, dictionary, joiner, false);
    }
    for (List<String> sentence : other.held()) {
      RETYPINGS.forEach(
          habit ->
              addCuts(
                  typist.type(sentence, habit),
                  dictionary,
                  cutter,
                  habit == Habit.UNSPACED ? OTHER_UNSPACED_WEIGHT : 1));
      addJoints(sentence, dictionary, joiner, true);
    }
  }

  /**
   * New text has far more unknown words than the gold, most of them names. Retyping the gold with
   * names put in, against a dictionary of common words only, teaches the model to leave them whole.
   */
  private void addUnknownWords() {
    Dictionary common = Dictionary.of(cleaned, List.of(), COMMON_WORD_COUNT);
    Cutter cutter = Cutter.of(common);
    List<String> names =
        Stream.concat(data.otherNames().stream(), data.personNames().stream().sorted())
            .filter(name -> common.words.id(name) < 0)
            .toList();
    Random random = new Random(1);
    for (List<String> sentence : Stream.concat(gold.stream(), otherGold.stream()).toList()) {
      List<String> words = new ArrayList<>(sentence);
      for (int i = 0; i < words.size() && !names.isEmpty(); i++) {
        if (common.count(common.words.id(words.get(i))) < 300 && random.nextInt(3) == 0) {
          words.set(i, names.get(random.nextInt(names.size())));
        }
      }
      addCuts(typist.type(words, Habit.CAREFUL), common, cutter, 1);
    }
  }

  private void addCuts(Typist.Typed typed, Dictionary dictionary, Cutter cutter, float weight) {
    List<Piece> chunks = Chunks.of(Atoms.scan(typed.text(), 0, typed.text().length()));
    dictionary.identify(chunks);
    Habit habit = Habit.of(chunks);
    for (int from = 0, to; from < chunks.size(); from = to) {
      to = cutter.stretchEnd(chunks, from, habit);
      if (cutter.isSettled(chunks, from, to, habit)) {
        continue;
      }
      CutFeatures gaps = cutter.features(LetterRun.of(chunks, from, to, dictionary.edge), habit);
      Piece letters = Piece.merge(chunks.subList(from, to));
      for (int gap = 1; gap < letters.length(); gap++) {
        int at = gap;
        if (gaps.isOpen(gap)) {
          cutExamples.add(
              Example.of(
                  Features.collect(out -> gaps.add(at, out)),
                  typed.cuts().get(letters.origin(gap)),
                  weight));
        }
      }
    }
  }

  private void addJoints(
      List<String> sentence, Dictionary dictionary, Joiner joiner, boolean otherConventions) {
    String text = String.join(" ", sentence);
    List<Piece> pieces = Chunks.of(Atoms.scan(text, 0, text.length()));
    dictionary.identify(pieces);
    for (int i = 1; i < pieces.size(); i++) {
      int index = i;
      if (joiner.isOpen(pieces, i)) {
        int[] features =
            Features.collect(
                out ->
                    joiner.addFeatures(
                        pieces,
                        index,
                        feature -> {
                          out.add(feature);
                          // A private copy absorbs what is peculiar to the other corpus, and is
                          // never used again.
                          if (otherConventions) {
                            out.add(OTHER_CONVENTIONS, feature);
                          }
                        }));
        boolean joined = pieces.get(i).before == Gap.JOINT;
        jointExamples.add(Example.of(features, joined, 1));
        gateExamples.add(
            Example.of(
                Features.collect(
                    out -> joiner.addGateFeatures(pieces.get(index - 1), pieces.get(index), out)),
                joined,
                1));
      }
    }
  }
}
