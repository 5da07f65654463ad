package dev.lafz.lab.task;

/**
 * An option that one task adds to {@code train}, {@code evaluate} or {@code compare}.
 *
 * @param type the type of its values; a {@link java.nio.file.Path} is a file that is read
 * @param isList whether it takes several values, separated by commas
 */
public record Flag<T>(
    String name, String label, Class<T> type, boolean isList, String description) {
  static <T> Flag<T> of(String name, String label, Class<T> type, String description) {
    return new Flag<>(name, label, type, false, description);
  }

  static <T> Flag<T> ofList(String name, String label, Class<T> type, String description) {
    return new Flag<>(name, label, type, true, description);
  }
}
