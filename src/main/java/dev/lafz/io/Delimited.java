package dev.lafz.io;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows of CSV or TSV as RFC 4180 quotes them. A stray quote costs its own row: the lines
 * that it swallowed are read again, where a stock parser gives up on the rest of the file.
 */
public final class Delimited {
  /** The most cells in a row, as in Excel. */
  public static final int MAX_CELLS = 16_384;

  /** A quote that stays open for so many lines is a stray one. */
  private static final int MAX_LINES = 100_000;

  private static final int ROWS_TO_GUESS_FROM = 200;

  /** Hands out lines, and null after the last. */
  public interface Lines {
    @Nullable String next() throws IOException;
  }

  /**
   * A row's cells, or why it is broken.
   *
   * @param number its number from 1, as a spreadsheet shows it
   */
  public record Row(long number, List<String> cells, @Nullable String fault) {
    /** Returns how many cells are not blank. */
    public int filled() {
      int filled = 0;
      for (String cell : cells) {
        filled += cell.isBlank() ? 0 : 1;
      }
      return filled;
    }

    /** Returns a cell, which is empty if the row ends before it. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** A line, or why it could not be read. */
  private record Line(@Nullable String text, @Nullable String fault) {}

  private final Lines lines;
  private final char separator;
  private final int limit;
  private final Deque<Line> again = new ArrayDeque<>();
  private long number;
  private int widest;

  /** Reads rows of at most {@code limit} characters. */
  public Delimited(Lines lines, char separator, int limit) {
    this.lines = lines;
    this.separator = separator;
    this.limit = limit;
  }

  /** Returns the first rows of some lines, at most {@code count}, less the empty ones. */
  public static List<Row> firstRows(List<String> lines, char separator, int count)
      throws IOException {
    Iterator<String> each = lines.iterator();
    Delimited reader =
        new Delimited(() -> each.hasNext() ? each.next() : null, separator, Integer.MAX_VALUE);
    List<Row> rows = new ArrayList<>();
    for (Row row; rows.size() < count && (row = reader.next()) != null; ) {
      if (row.filled() > 0 || row.fault() != null) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Returns the candidate that cuts the most rows to one width; the earlier of equals. */
  public static char guessSeparator(List<String> lines, String candidates) throws IOException {
    char best = candidates.charAt(0);
    int bestCount = 0;
    for (int i = 0; i < candidates.length(); i++) {
      List<Row> rows = firstRows(lines, candidates.charAt(i), ROWS_TO_GUESS_FROM);
      Map<Integer, Integer> widths = new HashMap<>();
      for (Row row : rows) {
        int count = row.cells().size() < 2 ? 0 : widths.merge(row.cells().size(), 1, Integer::sum);
        if (count > bestCount) {
          best = candidates.charAt(i);
          bestCount = count;
        }
      }
    }
    return best;
  }

  /** Returns the next row, or null after the last. */
  public @Nullable Row next() throws IOException {
    Line first = nextLine();
    if (first == null) {
      return null;
    }
    number++;
    String text = first.text();
    if (text == null) {
      return new Row(number, List.of(), first.fault());
    }
    List<String> cells = text.indexOf('"') < 0 ? split(text) : unquote(text);
    if (cells == null && separator == '\t') {
      // Most programs write TSV without any quoting, so that a quote is just text.
      cells = split(text);
    }
    if (cells == null) {
      return new Row(number, List.of(), "a quote is not closed, or text follows the closing quote");
    }
    if (cells.size() > MAX_CELLS) {
      return new Row(number, List.of(), "more than " + MAX_CELLS + " cells");
    }
    widest = Math.max(widest, cells.size());
    return new Row(number, cells, null);
  }

  private @Nullable Line nextLine() throws IOException {
    if (!again.isEmpty()) {
      return again.poll();
    }
    try {
      String text = lines.next();
      return text == null ? null : new Line(text, null);
    } catch (IOException e) {
      return new Line(null, TextReader.faultOfLine(e));
    }
  }

  private List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    int from = 0;
    for (int to;
        cells.size() < MAX_CELLS && (to = line.indexOf(separator, from)) >= 0;
        from = to + 1) {
      cells.add(line.substring(from, to));
    }
    cells.add(line.substring(from));
    return cells;
  }

  /**
   * Returns the cells of a row with quotes, which may go on over more lines; null if it is broken.
   */
  private @Nullable List<String> unquote(String first) throws IOException {
    Cells cells = new Cells();
    Deque<Line> taken = new ArrayDeque<>();
    boolean sound = cells.add(first);
    for (long length = first.length(); sound && cells.quoted; ) {
      Line line = nextLine();
      if (line != null) {
        taken.push(line);
      }
      String text = line == null ? null : line.text();
      length += text == null ? 0 : text.length() + 1;
      sound =
          text != null
              && length <= limit
              && taken.size() < MAX_LINES
              && !areRowsOfTheirOwn(first, text)
              && cells.add(text);
    }
    if (!sound) {
      taken.forEach(again::push);
    }
    return sound ? cells.done : null;
  }

  /** Whether two lines are whole rows of unquoted TSV, whatever their quotes suggest. */
  private boolean areRowsOfTheirOwn(String first, String later) {
    return separator == '\t'
        && widest > 1
        && split(later).size() == widest
        && split(first).size() == widest;
  }

  /** The cells of one row, as far as its lines have been seen. */
  private final class Cells {
    private final List<String> done = new ArrayList<>();
    private final StringBuilder open = new StringBuilder();
    private boolean quoted;

    /** Returns false if the line cannot belong to the row. */
    boolean add(String line) {
      for (int at = 0; at <= line.length() && done.size() <= MAX_CELLS; at++) {
        int start = skipSpaces(line, at);
        if (quoted || line.startsWith("\"", start)) {
          int closed = readQuoted(line, quoted ? at : start + 1);
          quoted = closed < 0;
          if (quoted) {
            return true;
          }
          at = skipSpaces(line, closed);
          if (at < line.length() && line.charAt(at) != separator) {
            return false;
          }
          done.add(open.toString());
          open.setLength(0);
        } else {
          int end = line.indexOf(separator, at);
          done.add(line.substring(at, end < 0 ? line.length() : end));
          at = end < 0 ? line.length() : end;
        }
      }
      return done.size() <= MAX_CELLS;
    }

    /** Returns the position after the closing quote, or -1 if the line ends first. */
    private int readQuoted(String line, int from) {
      for (int at = from, quote; ; at = quote + 2) {
        quote = line.indexOf('"', at);
        if (quote < 0) {
          open.append(line, at, line.length()).append('\n');
          return -1;
        }
        open.append(line, at, quote);
        if (!line.startsWith("\"", quote + 1)) {
          return quote + 1;
        }
        open.append('"');
      }
    }

    private static int skipSpaces(String line, int from) {
      int at = from;
      while (at < line.length() && line.charAt(at) == ' ') {
        at++;
      }
      return at;
    }
  }
}
