package dev.lafz.task;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;

/** The tasks' stages in a row, with no UIMA. Immutable and thread-safe. */
public final class Pipeline {
  private static final int SENTENCES_PER_SHARE = 128;

  private final List<Task<?>> replaced = new ArrayList<>();
  private final List<Stage> stages = new ArrayList<>();
  private final int maxChars;

  /** Loads the models and lists that the settings name. */
  public Pipeline(Settings settings) throws IOException {
    maxChars = settings.maxChars();
    for (Task<?> task : Tasks.ALL) {
      if (settings.replaces(task)) {
        replaced.add(task);
      }
    }
    for (Task<?> task : settings.tasks()) {
      stages.add(task.stage(settings.parameters(task)));
    }
  }

  /**
   * Adds the layers that a document lacks, and returns it. On a thread of a fork-join pool, the
   * pool shares the sentences of a long document; the result is the same.
   *
   * @throws IllegalArgumentException if the text is longer than the settings allow
   */
  public Document annotate(Document document) {
    annotate(List.of(document));
    return document;
  }

  /**
   * Annotates documents a stage at a time, so that one model at a time is in the processor's
   * caches.
   */
  public void annotate(List<Document> documents) {
    for (Document document : documents) {
      prepare(document);
    }
    for (Stage stage : stages) {
      for (Document document : documents) {
        if (document.sentences().size() > SENTENCES_PER_SHARE
            && stage instanceof Stage.BySentence bySentence
            && ForkJoinTask.inForkJoinPool()) {
          share(bySentence, document.sentences());
        } else {
          stage.annotate(document);
        }
      }
    }
  }

  private static void share(Stage.BySentence stage, List<AnnotatedSentence> sentences) {
    List<ForkJoinTask<?>> shares = new ArrayList<>();
    for (int from = 0; from < sentences.size(); from += SENTENCES_PER_SHARE) {
      List<AnnotatedSentence> share =
          sentences.subList(from, Math.min(sentences.size(), from + SENTENCES_PER_SHARE));
      shares.add(ForkJoinTask.adapt(() -> share.forEach(stage::annotate)));
    }
    ForkJoinTask.invokeAll(shares);
  }

  private void prepare(Document document) {
    if (document.text().length() > maxChars) {
      throw new IllegalArgumentException(
          document.id()
              + " has "
              + document.text().length()
              + " characters, more than the limit of "
              + maxChars
              + "; split it, or raise the limit");
    }
    for (Task<?> task : replaced) {
      task.erase(document);
    }
  }
}
