package dev.lafz.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A user's list, typed by hand or saved from a spreadsheet: cells between tabs, semicolons or
 * commas, perhaps in quotes and under a header. Lines that start with {@code #} are comments.
 */
public final class ListFile {
  private static final int MAX_TITLE_ROWS = 10;

  private final String location;
  private final List<Delimited.Row> rows;
  private final Delimited.@Nullable Row header;

  private ListFile(String location, List<Delimited.Row> rows, Delimited.@Nullable Row header) {
    this.location = location;
    this.rows = rows;
    this.header = header;
  }

  /** Reads a location. Rows of one cell above a header of several are titles. */
  public static ListFile read(String location, Predicate<Delimited.Row> isHeader)
      throws IOException {
    List<String> lines =
        Locations.lines(location).stream()
            .map(line -> line.strip().startsWith("#") || line.matches("sep=.") ? "" : line)
            .toList();
    // A name in a list with tabs may hold commas without quotes.
    boolean tabs =
        lines.stream().filter(line -> line.strip().contains("\t")).count() * 2
            > lines.stream().filter(line -> !line.isBlank()).count();
    List<Delimited.Row> rows =
        Delimited.firstRows(
            lines, tabs ? '\t' : Delimited.guessSeparator(lines, "\t;,"), Integer.MAX_VALUE);
    for (Delimited.Row row : rows) {
      if (row.fault() != null) {
        throw new BadInputException(location, row.number(), row.fault());
      }
    }
    if (tabs && rows.stream().allMatch(row -> row.filled() == 2)) {
      rows = rows.stream().map(ListFile::withoutPadding).toList();
    }
    for (int i = 0; i < Math.min(rows.size(), MAX_TITLE_ROWS); i++) {
      if (isHeader.test(rows.get(i))
          && rows.stream().limit(i).allMatch(title -> title.filled() == 1)
          && (i == 0 || rows.get(i).filled() > 1)) {
        return new ListFile(location, rows.subList(i + 1, rows.size()), rows.get(i));
      }
    }
    return new ListFile(location, rows, null);
  }

  /** Hand-typed lists are lined up with several tabs. */
  private static Delimited.Row withoutPadding(Delimited.Row row) {
    return new Delimited.Row(
        row.number(), row.cells().stream().filter(cell -> !cell.isBlank()).toList(), null);
  }

  /** Whether one of a row's cells is one of some names, which are in lower case. */
  public static boolean hasName(Delimited.Row row, Set<String> names) {
    return row.cells().stream()
        .anyMatch(cell -> names.contains(cell.strip().toLowerCase(Locale.ROOT)));
  }

  /** Returns the rows below the header. */
  public List<Delimited.Row> rows() {
    return rows;
  }

  /** Returns the first column that the header gives one of some names; -1 if there is none. */
  public int columnNamed(Set<String> names) {
    for (int column = 0; header != null && column < header.cells().size(); column++) {
      if (names.contains(header.cell(column).strip().toLowerCase(Locale.ROOT))) {
        return column;
      }
    }
    return -1;
  }

  /**
   * Returns the first column but {@code taken} in which at least half of the rows pass a test; else
   * -1.
   */
  public int columnOf(Predicate<String> test, int taken) {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    return IntStream.range(0, width)
        .filter(column -> column != taken)
        .filter(
            column ->
                rows.stream()
                            .map(row -> row.cell(column).strip())
                            .filter(cell -> !cell.isEmpty() && test.test(cell))
                            .count()
                        * 2
                    >= rows.size())
        .findFirst()
        .orElse(-1);
  }

  /** Whether a cell has a letter of the Arabic script. */
  public static boolean isUrdu(String cell) {
    return cell.codePoints()
        .anyMatch(
            c ->
                Character.isLetter(c)
                    && Character.UnicodeScript.of(c) == Character.UnicodeScript.ARABIC);
  }

  public BadInputException failure(Delimited.Row row, String cause) {
    return new BadInputException(location, row.number(), cause);
  }
}
