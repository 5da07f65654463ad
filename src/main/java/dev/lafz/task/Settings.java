package dev.lafz.task;

import dev.lafz.io.TextReader;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which tasks to run, and how. Both the plain pipeline and the engines are made from it. Immutable;
 * it holds only names, so that it can travel to a cluster.
 *
 * @param byTask for a task's name, its engine's parameters that are not left at their defaults
 * @param omitted the names of the tasks to leave out
 * @param replaced the names of the tasks whose layer is made anew where the input has it
 * @param maxChars the length of the longest text to accept
 * @param baseTypes whether a CAS gets DKPro's base types rather than their subtypes
 */
public record Settings(
    Map<String, Map<String, String>> byTask,
    Set<String> omitted,
    Set<String> replaced,
    int maxChars,
    boolean baseTypes)
    implements Serializable {
  static final String MODEL_VARIANT = "modelVariant";
  static final String MODEL_LOCATION = "modelLocation";

  /** Returns the defaults of {@code lafz annotate}: every task, with its default model. */
  public static Settings standard() {
    return new Settings(Map.of(), Set.of(), Set.of(), TextReader.DEFAULT_LIMIT, false);
  }

  /** Returns the tasks to run, in order. */
  public List<Task<?>> tasks() {
    List<Task<?>> tasks = new ArrayList<>();
    for (Task<?> task : Tasks.ALL) {
      if (!reaches(omitted, task)) {
        tasks.add(task);
      }
    }
    return tasks;
  }

  /** Whether a task's layer is made anew, because it or one that it needs is replaced. */
  public boolean replaces(Task<?> task) {
    return reaches(replaced, task);
  }

  private static boolean reaches(Set<String> names, Task<?> task) {
    for (String name : names) {
      if (name.equals(task.name()) || task.needs(Tasks.named(name))) {
        return true;
      }
    }
    return false;
  }

  public Map<String, String> parameters(Task<?> task) {
    return byTask.getOrDefault(task.name(), Map.of());
  }

  public Settings withMethod(Task<?> task, String method) {
    return with(task, MODEL_VARIANT, method);
  }

  /** Returns a copy in which a task loads a model, which overrules its method. */
  public Settings withModel(Task<?> task, String location) {
    return with(task, MODEL_LOCATION, location);
  }

  public Settings with(Task<?> task, Option option, String value) {
    return with(task, option.parameter(), value);
  }

  private Settings with(Task<?> task, String parameter, String value) {
    Map<String, String> parameters = new HashMap<>(parameters(task));
    parameters.put(parameter, value);
    Map<String, Map<String, String>> all = new HashMap<>(byTask);
    all.put(task.name(), Map.copyOf(parameters));
    return new Settings(Map.copyOf(all), omitted, replaced, maxChars, baseTypes);
  }

  /** Returns a copy that leaves out a task, and those that need it. */
  public Settings without(Task<?> task) {
    return new Settings(byTask, plus(omitted, task), replaced, maxChars, baseTypes);
  }

  public Settings replacing(Task<?> task) {
    return new Settings(byTask, omitted, plus(replaced, task), maxChars, baseTypes);
  }

  public Settings withMaxChars(int limit) {
    return new Settings(byTask, omitted, replaced, limit, baseTypes);
  }

  public Settings withBaseTypes(boolean on) {
    return new Settings(byTask, omitted, replaced, maxChars, on);
  }

  private static Set<String> plus(Set<String> names, Task<?> task) {
    Set<String> more = new HashSet<>(names);
    more.add(task.name());
    return Set.copyOf(more);
  }
}
