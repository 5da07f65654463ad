package dev.lafz.format.read;

import dev.lafz.io.Delimited;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.util.List;

/** CSV and TSV, with whichever separator the file turns out to have. */
final class Csv implements Reading {
  /** Excel's way to name the separator in a first line. */
  private static final String SEPARATOR_LINE = "sep=";

  private static final int ROWS_TO_JUDGE = 50;

  private final String separators;

  /** Tries these separators, and prefers the earlier. */
  Csv(String separators) {
    this.separators = separators;
  }

  /**
   * Prose has commas too, and a line may start with an id and a tab. So by content a table must
   * start with a header of plain names, over rows of its width with Urdu in them; or the user has
   * asked for a column.
   */
  @Override
  public boolean recognizes(Source source) throws IOException {
    String start = source.start();
    if (start.isEmpty()) {
      return false;
    }
    if (source.options().textColumn() != null && !source.extension().equals("txt")) {
      return true;
    }
    if (source.options().textColumn() == null && !isHeaderLine(start)) {
      return false;
    }
    List<String> lines = start.lines().toList();
    List<Delimited.Row> rows =
        Delimited.firstRows(lines, Delimited.guessSeparator(lines, separators), ROWS_TO_JUDGE);
    int width = rows.isEmpty() ? 0 : rows.get(0).cells().size();
    long fitting =
        rows.stream()
            .skip(1)
            .filter(
                row ->
                    row.cells().size() == width
                        && Columns.urduLetters(String.join("", row.cells())) > 0)
            .count();
    return width > 1
        && fitting * 3 >= (rows.size() - 1) * 2L
        && fitting > 0
        && rows.get(0).cells().stream()
            .allMatch(cell -> Columns.words(cell) <= 3 && !Header.isNumber(cell));
  }

  /** Whether the first line is in ASCII and holds a separator. */
  private boolean isHeaderLine(String start) {
    boolean separated = false;
    for (int i = 0; i < start.length() && start.charAt(i) != '\n' && start.charAt(i) != '\r'; i++) {
      if (start.charAt(i) > '~') {
        return false;
      }
      separated |= separators.indexOf(start.charAt(i)) >= 0;
    }
    return separated;
  }

  @Override
  public Items open(Source source) throws IOException {
    TextReader text = source.text();
    text.confineDamageToLines();
    int limit = RowDocuments.rowLimit(source);
    List<String> lines = text.peek().lines().toList();
    String first = lines.isEmpty() ? "" : lines.get(0).replace("\"", "");
    boolean named =
        first.startsWith(SEPARATOR_LINE) && first.length() == SEPARATOR_LINE.length() + 1;
    if (named) {
      text.readLine(limit);
    }
    char separator =
        named ? first.charAt(SEPARATOR_LINE.length()) : Delimited.guessSeparator(lines, separators);
    Delimited rows = new Delimited(() -> text.readLine(limit), separator, limit);
    return new RowDocuments(
        source, source.name(), new Table(source, rows::next, String.valueOf(separator)));
  }

  @Override
  public boolean hasRows() {
    return true;
  }
}
