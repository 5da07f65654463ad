package dev.lafz.ner.span;

import dev.lafz.ner.names.PhraseTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Labelled sentences, made ready for networks to learn from. */
final class Course {
  static final int FOLDS = 4;

  private static final int BATCH = 16;

  /** The share of sentences that get other names in an epoch. */
  private static final float RENAMED = 0.5f;

  /** Every so many steps the weights shrink a little, and late in training enter their mean. */
  private static final int STEPS_PER_PAUSE = 100;

  private static final float DECAY = 0.005f;
  private static final float AVERAGED_FROM = 0.4f;

  /** A name that a first model found only once may well be its mistake. */
  private static final int LEAST_HARVEST = 2;

  private final Knowledge knowledge;
  private final List<String> types;
  private final List<Lesson> lessons;
  private final int longest;
  private final Renamer renamer;
  private final WordTraits traits;
  // For each fold, and last for the finished model.
  private final List<PhraseTable> phrases = new ArrayList<>();

  /** Takes a tally of names in raw text for each fold, and last for the finished model. */
  Course(Knowledge knowledge, List<String> types, List<Lesson> lessons, List<Tally> harvests) {
    this.knowledge = knowledge;
    this.types = types;
    this.lessons = lessons;
    longest =
        lessons.stream()
            .flatMap(lesson -> lesson.names().stream())
            .mapToInt(name -> Math.min(SpanRecognizer.LONGEST_NAME, name.to() - name.from()))
            .max()
            .orElse(1);
    renamer = new Renamer(lessons, knowledge.lists(), knowledge.words());
    List<Tally> tallies = new ArrayList<>();
    for (int fold = 0; fold <= FOLDS; fold++) {
      int held = fold;
      Tally tally =
          new Tally(
              lessons.stream().filter(lesson -> lesson.fold() != held).toList(),
              types,
              knowledge.words().size());
      Map<Integer, Integer> flags = knowledge.phrases();
      tally.flag(flags, Phrases.LABELLED, Phrases.INSIDE_LABELLED, 1);
      harvests.get(fold).flag(flags, Phrases.HARVESTED, Phrases.INSIDE_HARVESTED, LEAST_HARVEST);
      tallies.add(tally);
      phrases.add(PhraseTable.ofHashes(flags));
    }
    traits = new WordTraits(knowledge, lessons, tallies, harvests);
  }

  /** Trains a recognizer of so many networks, and calls {@code epochDone} as it goes. */
  SpanRecognizer teach(int networks, int epochs, Runnable epochDone) {
    List<Judge> judges = new ArrayList<>();
    for (int seed = 1; seed <= networks; seed++) {
      judges.add(judge(seed, epochs, epochDone));
    }
    return new SpanRecognizer(
        types, longest, knowledge.words(), phrases.get(FOLDS), Postpositions.of(knowledge), judges);
  }

  private Judge judge(int seed, int epochs, Runnable epochDone) {
    Random random = new Random(seed);
    WordEncoder encoder = new WordEncoder(knowledge, traits, random);
    Descent descent = new Descent(encoder, types, longest, random);
    List<Lesson> order = new ArrayList<>(lessons);
    long studied = 0;
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(order, random);
      for (Lesson lesson : order) {
        descent.study(
            random.nextFloat() < RENAMED ? renamer.renamed(lesson, random) : lesson,
            phrases.get(lesson.fold()));
        if (++studied % BATCH == 0) {
          descent.step();
        }
        if (studied % (BATCH * STEPS_PER_PAUSE) == 0) {
          boolean late = studied > AVERAGED_FROM * epochs * order.size();
          descent.parameters().forEach(parameters -> parameters.pause(DECAY, late));
        }
      }
      epochDone.run();
    }
    descent.parameters().forEach(Parameters::finish);
    return new Judge(knowledge.words(), encoder.vectors(), descent.network().rounded(), seed == 1);
  }
}
