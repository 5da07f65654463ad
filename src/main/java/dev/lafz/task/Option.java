package dev.lafz.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A setting of a task.
 *
 * @param flag its name on the command line
 * @param parameter its name as a parameter of the task's engine
 * @param choices the values that it takes; none if it names a file
 */
public record Option(String flag, String parameter, List<String> choices, String description) {
  static Option ofFile(String flag, String parameter, String description) {
    return new Option(flag, parameter, List.of(), description);
  }

  static Option ofChoice(String flag, String parameter, Enum<?>[] constants, String description) {
    List<String> choices = new ArrayList<>();
    for (Enum<?> constant : constants) {
      choices.add(constant.name().toLowerCase(Locale.ROOT));
    }
    return new Option(flag, parameter, List.copyOf(choices), description);
  }

  public boolean namesFile() {
    return choices.isEmpty();
  }

  /** Returns the constant that the parameters choose, in any case. */
  <E extends Enum<E>> E chosen(Map<String, String> parameters, E otherwise) {
    String value = parameters.get(parameter);
    return value == null
        ? otherwise
        : Enum.valueOf(otherwise.getDeclaringClass(), value.toUpperCase(Locale.ROOT));
  }
}
