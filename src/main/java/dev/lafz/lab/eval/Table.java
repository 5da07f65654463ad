package dev.lafz.lab.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Figures in rows and columns, as a report shows them. */
public final class Table {
  final String title;
  final List<String> columns;
  final List<List<String>> rows = new ArrayList<>();

  /** Starts a table; the first column names the rows. */
  public Table(String title, String... columns) {
    this.title = title;
    this.columns = List.of(columns);
  }

  public Table row(Object... cells) {
    rows.add(Arrays.stream(cells).map(String::valueOf).toList());
    return this;
  }

  /** Formats a share such as an F1 score. */
  public static String share(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f", 100 * share);
  }

  /** Formats an F1 score; where nothing was there and nothing found, there is none. */
  public static String percentF1(Score score) {
    return score.equals(Score.NONE) ? "" : percent(score.f1());
  }

  /** Lays the table out in Markdown, which reads as well in a terminal. */
  String toText() {
    int[] widths = new int[columns.size()];
    Stream.concat(Stream.of(columns), rows.stream())
        .forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    StringBuilder out =
        new StringBuilder(title).append("\n\n").append(line(columns, widths)).append('|');
    for (int i = 0; i < widths.length; i++) {
      out.append("-".repeat(widths[i] + 1)).append(i == 0 ? "-|" : ":|");
    }
    out.append('\n');
    rows.forEach(row -> out.append(line(row, widths)));
    return out.toString();
  }

  private static String line(List<String> cells, int[] widths) {
    StringJoiner line = new StringJoiner(" | ", "| ", " |\n");
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - cells.get(i).length());
      line.add(i == 0 ? cells.get(i) + padding : padding + cells.get(i));
    }
    return line.toString();
  }
}
