package dev.lafz.lab.eval;

import dev.lafz.io.TextReader;
import dev.lafz.text.Html;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Tables, some with a plot, for a terminal, a spreadsheet or a browser. */
public final class Report {
  /** How a page shows a table's figures besides listing them. */
  public enum Plot {
    NONE,
    /** A bar for each row's first figure. */
    BARS,
    /** A line for each row, across the columns. */
    LINES,
    /** Cells shaded by their share of the row. */
    SHADES
  }

  private record Section(Table table, Plot plot) {}

  private final List<Section> sections = new ArrayList<>();

  public Report add(Table table) {
    return add(table, Plot.NONE);
  }

  public Report add(Table table, Plot plot) {
    sections.add(new Section(table, plot));
    return this;
  }

  public String toText() {
    return sections.stream()
        .map(section -> section.table().toText())
        .collect(Collectors.joining("\n"));
  }

  /** Returns one figure a line: table, row, column, value. */
  public String toCsv() throws IOException {
    StringBuilder out = new StringBuilder();
    try (CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180)) {
      csv.printRecord("table", "row", "column", "value");
      for (Section section : sections) {
        Table table = section.table();
        for (List<String> row : table.rows) {
          for (int i = 1; i < row.size(); i++) {
            csv.printRecord(table.title, row.get(0), table.columns.get(i), row.get(i));
          }
        }
      }
    }
    return out.toString();
  }

  public String toHtml() {
    StringBuilder out =
        new StringBuilder(
            String.join("\n", TextReader.resource(Report.class, "report-header.html")));
    for (Section section : sections) {
      Table table = section.table();
      out.append("\n<section>\n<h2>").append(Html.escape(table.title)).append("</h2>\n");
      out.append(
          section.plot() == Plot.BARS
              ? Charts.bars(table)
              : section.plot() == Plot.LINES ? Charts.lines(table) : "");
      out.append("<table>\n<tr>");
      table.columns.forEach(
          column -> out.append("<th>").append(Html.escape(column)).append("</th>"));
      out.append("</tr>\n");
      table.rows.forEach(row -> appendRow(row, section.plot() == Plot.SHADES, out));
      out.append("</table>\n</section>");
    }
    return out.append("\n</body>\n</html>\n").toString();
  }

  private static void appendRow(List<String> row, boolean shaded, StringBuilder out) {
    List<String> cells = row.subList(1, row.size());
    double total = shaded ? cells.stream().mapToDouble(Charts::value).sum() : 0;
    out.append("<tr><th>").append(Html.escape(row.get(0))).append("</th>");
    for (String cell : cells) {
      // The square root lets the rare confusions show beside the diagonal.
      out.append(
          total == 0
              ? "<td>"
              : String.format(
                  Locale.ROOT,
                  "<td style=\"background:rgba(15,118,110,%.2f)\">",
                  0.7 * Math.sqrt(Charts.value(cell) / total)));
      out.append(Html.escape(cell)).append("</td>");
    }
    out.append("</tr>\n");
  }
}
