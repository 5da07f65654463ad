package dev.lafz.task;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One layer of annotation, and all that the front ends need to know about making it. A new task is
 * a subclass and its entry in {@link Tasks}.
 *
 * @param <M> the plain class that does the work
 */
public abstract class Task<M> {
  /** The name of the method that a task uses unless told otherwise. */
  public static final String DEFAULT_METHOD = "default";

  private final String name;
  private final String engine;
  private final String modelFlag;
  private final List<Task<?>> needs;

  Task(String name, String engine, String modelFlag, List<Task<?>> needs) {
    this.name = name;
    this.engine = engine;
    this.modelFlag = modelFlag;
    this.needs = needs;
  }

  /** Returns the name by which commands and model files know the task. */
  public final String name() {
    return name;
  }

  /** Returns the full name of the UIMA engine's class. */
  public final String engine() {
    return "dev.lafz.uima.".concat(engine);
  }

  /** Returns the flag of {@code annotate} that chooses a method or a model file. */
  public final String modelFlag() {
    return modelFlag;
  }

  /** Whether this task reads the other's layer, directly or through a third. */
  public final boolean needs(Task<?> other) {
    for (Task<?> need : needs) {
      if (need == other || need.needs(other)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the flag that leaves the layer out, if it may be left out. Tasks can share one. */
  public Optional<Omission> omission() {
    return Optional.empty();
  }

  /** Returns what can be set besides the model. */
  public List<Option> options() {
    return List.of();
  }

  /** Returns the names of the shipped methods. */
  public final List<String> methods() {
    return models().methods();
  }

  /** Returns the methods as a help text lists them. */
  public List<String> methodsInBrief() {
    return methods();
  }

  /** Returns the shipped model of one of the {@link #methods}. */
  public final M shipped(String method) {
    return models().shipped().apply(method);
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} location. */
  public final M load(String location) throws IOException {
    return models().loader().load(location);
  }

  /** Writes a model, noting in it what {@code data} it was trained on. */
  public final void save(M model, Path file, String data) throws IOException {
    models().saver().save(model, file, data);
  }

  /** Returns the stage that runs a model, given values of the {@link #options} by parameter. */
  public abstract Stage stage(M model, Map<String, String> parameters) throws IOException;

  /** Is a method, so that a task that does not run loads none of its classes. */
  abstract Models<M> models();

  /** Takes this task's layer out of a document. */
  abstract void erase(Document document);

  /** Loads the model that the parameters name, and returns its stage. */
  final Stage stage(Map<String, String> parameters) throws IOException {
    String location = parameters.get(Settings.MODEL_LOCATION);
    return stage(
        location != null
            ? load(location)
            : shipped(parameters.getOrDefault(Settings.MODEL_VARIANT, DEFAULT_METHOD)),
        parameters);
  }

  @Override
  public final String toString() {
    return name;
  }

  /** A flag that leaves layers out, and its help text. */
  public record Omission(String flag, String description) {}
}
