package dev.lafz.ner.span;

import dev.lafz.learn.Progress;
import dev.lafz.lexicon.KeyList;
import dev.lafz.ner.names.Bio;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.NameLists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Trains the default recognizer. The result is the same on every run and machine. */
public final class SpanTrainer {
  private static final int NETWORKS = 3;
  private static final int EPOCHS = 8;
  private static final int HARVEST_EPOCHS = 4;

  /** A small corpus is gone through until it has given this many sentences. */
  private static final int LEAST_LESSONS = 4000;

  /** Neighbouring sentences share their names, so they go into a fold together. */
  private static final int BLOCK = 150;

  private final Knowledge knowledge;
  private final List<String> types;
  private final List<Lesson> lessons;
  private final List<List<String>> unlabelled;

  private SpanTrainer(List<EntitySentence> opened, List<List<String>> unlabelled, NameLists lists) {
    this.unlabelled = unlabelled;
    knowledge = new Knowledge(opened, unlabelled, lists);
    types = Bio.of(opened).types();
    int block = Math.max(1, Math.min(BLOCK, opened.size() / Course.FOLDS));
    lessons =
        IntStream.range(0, opened.size())
            .mapToObj(i -> Lesson.of(opened.get(i), knowledge.words(), i / block % Course.FOLDS))
            .toList();
  }

  /** Trains on sentences of keys with no joints; those of {@code unlabelled} may be none. */
  public static SpanRecognizer train(
      List<EntitySentence> opened,
      List<List<String>> unlabelled,
      NameLists lists,
      Progress progress) {
    return new SpanTrainer(opened, unlabelled, lists).train(progress);
  }

  private SpanRecognizer train(Progress progress) {
    int epochs = Math.max(EPOCHS, LEAST_LESSONS / Math.max(1, lessons.size()));
    int total = NETWORKS * epochs + (unlabelled.isEmpty() ? 0 : 2 * HARVEST_EPOCHS);
    AtomicInteger done = new AtomicInteger();
    Runnable epochDone = () -> progress.report("Training", done.incrementAndGet(), total);
    List<Tally> harvests = unlabelled.isEmpty() ? noHarvests() : harvests(epochDone);
    return new Course(knowledge, types, lessons, harvests).teach(NETWORKS, epochs, epochDone);
  }

  private List<Tally> noHarvests() {
    return Collections.nCopies(Course.FOLDS + 1, tally(List.of()));
  }

  /**
   * Tallies the names that first models find in the unlabelled text. The model for a fold never saw
   * that fold's labels, or the harvest would seem surer of names than it is of new ones.
   */
  private List<Tally> harvests(Runnable epochDone) {
    List<List<Lesson>> found = List.of(harvest(0, epochDone), harvest(1, epochDone));
    List<Tally> halves = found.stream().map(this::tally).toList();
    List<Tally> tallies = new ArrayList<>();
    for (int fold = 0; fold < Course.FOLDS; fold++) {
      tallies.add(halves.get(fold % 2));
    }
    tallies.add(
        tally(
            IntStream.range(0, unlabelled.size()).mapToObj(i -> found.get(i % 2).get(i)).toList()));
    return tallies;
  }

  private List<Lesson> harvest(int heldHalf, Runnable epochDone) {
    List<Lesson> half = lessons.stream().filter(lesson -> lesson.fold() % 2 != heldHalf).toList();
    SpanRecognizer first =
        new Course(knowledge, types, half, noHarvests()).teach(1, HARVEST_EPOCHS, epochDone);
    List<Lesson> found = new ArrayList<>();
    for (List<String> words : unlabelled) {
      KeyList keys = new KeyList(words.size());
      keys.addAll(words);
      EntitySentence sentence = new EntitySentence(words, first.find(List.of(keys)).get(0));
      found.add(Lesson.of(sentence, knowledge.words(), 0));
    }
    return found;
  }

  private Tally tally(List<Lesson> labelled) {
    return new Tally(labelled, types, knowledge.words().size());
  }
}
