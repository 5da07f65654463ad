package dev.lafz.lab.task;

import dev.lafz.lab.eval.Layer;
import dev.lafz.task.Task;
import java.util.List;

/** The labs. */
public final class Labs {
  /** A lab for every task, in the order of the tasks. */
  public static final List<Lab<?>> ALL =
      List.of(new SentenceLab(), new WordLab(), new TagLab(), new EntityLab());

  private Labs() {}

  /** Returns the layers that some tasks are scored in. */
  public static List<Layer> layers(List<Task<?>> tasks) {
    return ALL.stream()
        .filter(lab -> tasks.contains(lab.task()))
        .flatMap(lab -> lab.layers().stream())
        .toList();
  }
}
