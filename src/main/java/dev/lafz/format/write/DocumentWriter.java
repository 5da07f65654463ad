package dev.lafz.format.write;

import dev.lafz.task.Document;
import dev.lafz.task.Task;
import java.util.List;

/** Writes one format. A file is its header, any number of documents, and its footer. Stateless. */
public interface DocumentWriter {
  void write(Document document, Origin origin, Utf8Buffer out);

  /** Returns the tasks whose layers the format has no place for, which need not run. */
  default List<Task<?>> unwritten() {
    return List.of();
  }

  default String header() {
    return "";
  }

  default String footer() {
    return "";
  }
}
