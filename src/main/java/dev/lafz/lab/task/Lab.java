package dev.lafz.lab.task;

import dev.lafz.lab.eval.Layer;
import dev.lafz.lab.eval.Report;
import dev.lafz.learn.Progress;
import dev.lafz.task.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How one task's models are trained and measured. A new task is a subclass and its entry in {@link
 * Labs}; the commands know no task by name.
 *
 * @param <M> the task's plain class
 */
public abstract class Lab<M> {
  /** A subcommand's help text, and the flags that it has besides every task's. */
  public record Usage(String description, List<Flag<?>> flags) {
    Usage(String description, Flag<?>... flags) {
      this(description, List.of(flags));
    }
  }

  /** A model, and the name of the data that it learnt from. */
  public record Trained<M>(M model, String data) {}

  /** A paper's experiment, which trains models of its own on the public data. */
  public interface Experiment {
    void addTo(Report report, Path data, Progress progress) throws IOException;
  }

  private final Task<M> task;
  private final List<Layer> layers;

  Lab(Task<M> task, Layer... layers) {
    this.task = task;
    this.layers = List.of(layers);
  }

  /** Returns the layers of CoNLL-U that the task is scored in. */
  final List<Layer> layers() {
    return layers;
  }

  public final Task<M> task() {
    return task;
  }

  public abstract Usage training();

  /** Trains a method as it is shipped, from the public data. */
  public abstract Trained<M> rebuild(String method, Request request) throws IOException;

  /** Trains a method on the user's corpus. */
  public abstract M train(String method, Request request) throws IOException;

  public abstract Usage evaluation();

  /** Measures a model on the user's corpus, or else on the public test sets. */
  public abstract void evaluate(M model, Request request, Report report) throws IOException;

  public abstract Usage comparison();

  /** Sets the chosen methods and model files side by side; all methods if none is chosen. */
  public abstract void compare(List<String> chosen, Request request, Report report)
      throws IOException;

  /** Returns the experiments by name. */
  public SortedMap<String, Experiment> experiments() {
    return new TreeMap<>();
  }
}
