package dev.lafz.task;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The tasks' stages in a row, with no UIMA. Immutable and thread-safe. */
public final class Pipeline {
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
   * Adds the layers that a document lacks, and returns it.
   *
   * @throws IllegalArgumentException if the text is longer than the settings allow
   */
  public Document annotate(Document document) {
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
    for (Stage stage : stages) {
      stage.annotate(document);
    }
    return document;
  }
}
