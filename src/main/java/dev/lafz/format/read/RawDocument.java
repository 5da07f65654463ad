package dev.lafz.format.read;

import java.util.List;

/**
 * A document as it was read, before any annotation.
 *
 * @param id the input's name; for a line or row {@code name:number}, or the row's own id
 * @param text prose, or the whole source of a CoNLL-U or XMI file
 * @param meta the other fields of its row, in their order, with distinct names
 */
public record RawDocument(String id, Kind kind, String text, List<Field> meta) implements Item {
  /** What {@link #text} holds. */
  public enum Kind {
    TEXT,
    CONLLU,
    XMI
  }

  /**
   * A field of a row.
   *
   * @param json whether the value is JSON source on one line (a number, array and so on), not a
   *     string
   */
  public record Field(String name, String value, boolean json) {}

  static RawDocument ofText(String id, String text) {
    return new RawDocument(id, Kind.TEXT, text, List.of());
  }
}
