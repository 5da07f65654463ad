package dev.lafz.format.write;

import dev.lafz.task.Document;

/** Writes one format. A file is its header, any number of documents, and its footer. Stateless. */
public interface DocumentWriter {
  void write(Document document, Origin origin, Utf8Buffer out);

  default String header() {
    return "";
  }

  default String footer() {
    return "";
  }
}
