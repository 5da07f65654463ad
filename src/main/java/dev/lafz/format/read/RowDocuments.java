package dev.lafz.format.read;

import dev.lafz.io.TextReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a document of each row: one field is its text, one may be its id, and the rest come along.
 */
final class RowDocuments implements Reading.Items {
  private final String name;
  private final ReadOptions options;
  private final Lookahead<Row> rows;
  private final Columns columns;
  private @Nullable String textColumn;
  private @Nullable String idColumn;

  /** Reads rows whose ids and failures start with {@code name}. */
  RowDocuments(Source source, String name, Lookahead.Supply<Row> supply) throws IOException {
    this.name = name;
    options = source.options();
    rows =
        new Lookahead<>(
            source, supply, row -> row.fields().stream().map(RawDocument.Field::value).toList());
    columns = new Columns(rows.rows());
  }

  /** Whether the rows have the text that the user is after. */
  boolean hasText() {
    String wanted = options.textColumn();
    return wanted == null ? columns.hasUrdu() : columns.find(wanted) != null;
  }

  @Override
  public @Nullable Item next() throws IOException {
    Row row = rows.next();
    if (row == null) {
      return null;
    }
    if (row.fault() != null) {
      return failure(row, row.fault());
    }
    if (textColumn == null && !row.fields().isEmpty()) {
      Columns seen = columns.isEmpty() ? new Columns(List.of(row)) : columns;
      textColumn = seen.text(name, options.textColumn());
      idColumn = seen.id(name, options.idColumn());
    }
    return document(row);
  }

  private Item document(Row row) {
    String id = null;
    RawDocument.Field text = null;
    List<RawDocument.Field> meta = new ArrayList<>(row.fields().size());
    for (RawDocument.Field field : row.fields()) {
      if (field.name().equals(textColumn)) {
        text = field;
      } else if (field.name().equals(idColumn)) {
        id = valueOf(field).strip();
      } else {
        meta.add(field);
      }
    }
    if (text == null) {
      return failure(
          row, textColumn == null ? "the row is empty" : "the row has no '" + textColumn + "'");
    }
    if (text.json() && (text.value().startsWith("[") || text.value().startsWith("{"))) {
      return failure(row, "'" + textColumn + "' is an array or object, not text");
    }
    if (text.value().length() > options.maxChars()) {
      return failure(row, TextReader.tooLong(options.maxChars()));
    }
    return new RawDocument(
        id == null || id.isEmpty() ? name + ":" + row.number() : id,
        RawDocument.Kind.TEXT,
        valueOf(text),
        meta);
  }

  private static String valueOf(RawDocument.Field field) {
    return field.json() && field.value().equals("null") ? "" : field.value();
  }

  private Item failure(Row row, String cause) {
    return new Item.Failure(name + ":" + row.number() + ": " + cause, false);
  }

  /** The limit on a whole row: its other fields get as much room as a text has by default. */
  static int rowLimit(Source source) {
    return (int)
        Math.min(
            Integer.MAX_VALUE - 8, source.options().maxChars() + (long) TextReader.DEFAULT_LIMIT);
  }
}
