package dev.lafz.format.read;

/** What a {@link DocumentReader} hands out: a document, or why one could not be read. */
public sealed interface Item permits RawDocument, Item.Failure {
  /**
   * Input that could not be read.
   *
   * @param message names the file, the row or line, and the cause
   * @param fatal whether the rest of the input is lost too
   */
  record Failure(String message, boolean fatal) implements Item {}
}
