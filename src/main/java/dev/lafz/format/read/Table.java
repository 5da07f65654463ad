package dev.lafz.format.read;

import dev.lafz.io.Delimited;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names the cells of a table's rows by its header, or where it has none by their numbers from 1.
 */
final class Table implements Lookahead.Supply<Row> {
  private final Lookahead<Delimited.Row> rows;
  private final List<String> names = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final BitSet urduColumns = new BitSet();
  private final long headerNumber;
  private final List<String> headerCells;
  private final int width;
  private final @Nullable String separator;

  /**
   * Judges the table by its first rows.
   *
   * @param separator what stands between cells in the file; null where cells know their column, so
   *     that a row cannot have too many or too few
   */
  Table(Source source, Lookahead.Supply<Delimited.Row> cells, @Nullable String separator)
      throws IOException {
    this.separator = separator;
    rows = new Lookahead<>(source, () -> nextFilled(cells), Delimited.Row::cells);
    List<Delimited.Row> sample = rows.rows().stream().filter(row -> row.fault() == null).toList();
    Delimited.Row header = Header.find(sample, source.options());
    headerNumber = header == null ? 0 : header.number();
    headerCells = header == null ? List.of() : header.cells();
    width =
        header == null ? Header.usual(sample, row -> row.cells().size()) : header.cells().size();
    for (int column = 0; column < width; column++) {
      addName(header == null ? "" : header.cell(column).strip());
      for (Delimited.Row row : sample) {
        if (row.number() > headerNumber
            && row.cells().size() >= width
            && Columns.urduLetters(row.cell(column)) > 0) {
          urduColumns.set(column);
          break;
        }
      }
    }
  }

  /** A short row has just left out its empty cells, unless its Urdu stands in another column. */
  private boolean isShifted(Delimited.Row row) {
    return row.cells().size() < width
        && !urduColumns.isEmpty()
        && IntStream.range(0, row.cells().size())
            .anyMatch(
                column -> !urduColumns.get(column) && Columns.urduLetters(row.cell(column)) > 0);
  }

  private static Delimited.@Nullable Row nextFilled(Lookahead.Supply<Delimited.Row> cells)
      throws IOException {
    Delimited.Row row = cells.next();
    while (row != null && row.fault() == null && row.filled() == 0) {
      row = cells.next();
    }
    return row;
  }

  private void addName(String given) {
    int number = names.size() + 1;
    String name = given.isEmpty() ? Integer.toString(number) : given;
    while (!taken.add(name)) {
      name += "_" + number;
    }
    names.add(name);
  }

  @Override
  public @Nullable Row next() throws IOException {
    Delimited.Row row = rows.next();
    // Files that were joined repeat their header.
    while (row != null
        && row.fault() == null
        && (row.number() <= headerNumber || row.cells().equals(headerCells))) {
      row = rows.next();
    }
    if (row == null) {
      return null;
    }
    if (row.fault() != null) {
      return Row.broken(row.number(), row.fault());
    }
    List<String> cells = row.cells();
    if (separator != null && width <= 1) {
      // Nobody quotes the commas in a file of one column.
      cells = List.of(String.join(separator, cells));
    }
    int used = cells.size();
    while (used > width && cells.get(used - 1).isBlank()) {
      used--;
    }
    if (separator != null && (used > Math.max(1, width) || isShifted(row))) {
      return Row.broken(
          row.number(),
          used
              + " cells where the table has "
              + width
              + "; quote any text that holds a separator or a line break");
    }
    List<RawDocument.Field> fields = new ArrayList<>(used);
    for (int column = 0; column < Math.max(used, separator == null ? width : 0); column++) {
      if (column == names.size()) {
        addName("");
      }
      String value = column < used ? cells.get(column) : "";
      fields.add(new RawDocument.Field(names.get(column), value, false));
    }
    return new Row(row.number(), fields, null);
  }
}
