package dev.lafz.segment.training;

import dev.lafz.learn.Fold;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.segment.cascade.Affinities;
import dev.lafz.segment.cascade.CascadeModel;
import dev.lafz.segment.cascade.Cutter;
import dev.lafz.segment.cascade.Habit;
import dev.lafz.segment.cascade.JointEvidence;
import dev.lafz.segment.cascade.JointFeatures;
import dev.lafz.segment.cascade.PartFeatures;
import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Trains the default method. Features that consult the dictionary are computed for each fold of the
 * gold from a dictionary made without that fold, so that they are as fallible as on new text.
 */
public final class CascadeTrainer {
  private static final int FOLDS = 5;
  private static final int MIN_COUNT = 2;
  private static final int COMMON_WORD_COUNT = 25;

  /**
   * Where no spaces are typed, the conventions of a corpus decide most of what is left to learn.
   */
  private static final float OTHER_UNSPACED_WEIGHT = 0.1f;

  private final WordTrainingData data;
  private final TypedCounts counts;
  private final List<List<String>> gold;
  private final List<List<String>> otherGold;
  private final WordCounts cleaned;
  private final CutLessons cuts;
  private final JointLessons joints = new JointLessons();

  private CascadeTrainer(WordTrainingData data) {
    this.data = data;
    counts = new TypedCounts(data);
    gold = repaired(data.gold());
    otherGold = repaired(data.otherGold());
    cleaned = counts.cleaned();
    cuts = new CutLessons(new Typist(counts), !data.typed().isEmpty());
  }

  /** Gold text has run-together words too. */
  private List<List<String>> repaired(List<List<String>> sentences) {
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
    PartFeatures features = trainer.features(trainer.gold, trainer.otherGold, data.typed());
    Dictionary dictionary = features.joints().dictionary();
    List<String> runTogether = new ArrayList<>(trainer.counts.runTogether(MIN_COUNT));
    IntStream.range(0, dictionary.words.size())
        .filter(dictionary::isFused)
        .mapToObj(dictionary.words::word)
        .forEach(runTogether::add);
    List<List<Piece>> labelled = data.labels().pieces(dictionary);
    labelled.forEach(pair -> trainer.joints.addLabelled(pair.get(0), pair.get(1), features));
    labelled.addAll(trainer.joints.mostlyJoined().pieces(dictionary));
    return CascadeModel.of(
        dictionary,
        trainer.cuts.train(progress),
        trainer.joints.train(features, labelled, progress),
        runTogether,
        trainer.labelledCuts());
  }

  /** A labelled cut may leave halves that are run together in turn. */
  private Map<String, BitSet> labelledCuts() {
    Map<String, BitSet> all = new HashMap<>();
    for (String spelling : data.labels().spellings().keySet()) {
      BitSet gaps = new BitSet();
      List<String> words = counts.repair(spelling);
      for (int word = 0, at = 0; word + 1 < words.size(); word++) {
        at += words.get(word).length();
        gaps.set(at);
      }
      all.put(spelling, gaps);
    }
    return all;
  }

  private PartFeatures features(
      List<List<String>> main, List<List<String>> other, List<TypedSentence> typed) {
    Dictionary dictionary =
        Dictionary.of(
            cleaned,
            Stream.of(main.stream(), other.stream(), typed.stream().map(TypedSentence::words))
                .flatMap(sentences -> sentences)
                .toList(),
            MIN_COUNT);
    return new PartFeatures(
        new JointFeatures(
            dictionary,
            data.lexicon().classes().over(dictionary.words),
            JointEvidence.of(dictionary.words, main, other, data)),
        Affinities.of(dictionary, data.multiwords()));
  }

  private void addFold(int fold) {
    Fold<List<String>> main = Fold.of(gold, fold, FOLDS);
    Fold<List<String>> other = Fold.of(otherGold, fold, FOLDS);
    Fold<TypedSentence> typed = Fold.of(data.typed(), fold, FOLDS);
    PartFeatures features = features(main.rest(), other.rest(), typed.rest());
    Dictionary dictionary = features.joints().dictionary();
    Cutter cutter = Cutter.of(dictionary);
    for (List<String> sentence : main.held()) {
      for (Habit habit : Habit.values()) {
        cuts.addRetyped(sentence, habit, dictionary, cutter, 1);
      }
      joints.addGold(sentence, features, JointLessons.Source.GOLD);
    }
    for (List<String> sentence : other.held()) {
      for (Habit habit : Habit.values()) {
        cuts.addRetyped(
            sentence,
            habit,
            dictionary,
            cutter,
            habit == Habit.UNSPACED ? OTHER_UNSPACED_WEIGHT : 1);
      }
      joints.addGold(sentence, features, JointLessons.Source.OTHER_GOLD);
    }
    for (TypedSentence sentence : typed.held()) {
      cuts.addReal(sentence, dictionary, cutter);
      cuts.addRetyped(sentence.words(), Habit.CAREFUL, dictionary, cutter, 1);
      joints.addTyped(sentence, features, cutter);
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
      cuts.addRetyped(words, Habit.CAREFUL, common, cutter, 1);
    }
  }
}
