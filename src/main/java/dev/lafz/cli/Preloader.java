package dev.lafz.cli;

import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;

/** Loads a default model in the background, while the arguments are still being parsed. */
final class Preloader implements Runnable {
  private final Task<?> task;

  private Preloader(Task<?> task) {
    this.task = task;
  }

  /** Starts a thread for each task that the arguments neither leave out nor give another model. */
  static void start(String[] args) {
    Set<String> flags = new HashSet<>();
    for (String argument : args) {
      flags.add(argument.split("=", 2)[0]);
    }
    if (flags.contains("--help") || flags.contains("-h")) {
      return;
    }
    for (Task<?> task : Tasks.ALL) {
      Task.Omission omission = task.omission().orElse(null);
      if (!flags.contains(task.modelFlag())
          && (omission == null || !flags.contains(omission.flag()))) {
        Thread thread = new Thread(new Preloader(task), task.name());
        thread.setDaemon(true);
        thread.start();
      }
    }
  }

  @Override
  public void run() {
    try {
      task.shipped(Task.DEFAULT_METHOD);
    } catch (UncheckedIOException e) {
      // The pipeline meets the same failure, and reports it.
    }
  }
}
