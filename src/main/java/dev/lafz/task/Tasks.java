package dev.lafz.task;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import dev.lafz.morph.Lemmatizer;
import dev.lafz.morph.MorphTagger;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.parse.DependencyParser;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import java.util.List;
import java.util.stream.Collectors;

/** The tasks. */
public final class Tasks {
  public static final Task<SentenceSplitter> SENTENCES = new SentenceTask();
  public static final Task<WordSegmenter> WORDS = new WordTask(SENTENCES);
  public static final Task<PosTagger> POS = new PosTask(WORDS);
  public static final Task<Lemmatizer> LEMMAS = new LemmaTask(POS);
  public static final Task<MorphTagger> FEATURES = new FeatureTask(POS);
  public static final Task<DependencyParser> TREES = new TreeTask(POS);
  public static final Task<EntityRecognizer> ENTITIES = new EntityTask(WORDS);

  /** Every task, each after those that it needs. */
  public static final List<Task<?>> ALL =
      List.of(SENTENCES, WORDS, POS, LEMMAS, FEATURES, TREES, ENTITIES);

  /** What a token is: a {@link dev.lafz.segment.Level}. */
  public static final Option LEVEL = WordTask.LEVEL;

  private Tasks() {}

  /** Returns the task of a name, in any case. */
  public static Task<?> named(String name) {
    for (Task<?> task : ALL) {
      if (task.name().equalsIgnoreCase(name)) {
        return task;
      }
    }
    throw new IllegalArgumentException(
        "unknown layer '"
            + name
            + "'; choose from "
            + ALL.stream().map(Task::name).collect(Collectors.joining(", ")));
  }
}
