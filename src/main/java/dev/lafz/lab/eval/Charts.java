package dev.lafz.lab.eval;

import dev.lafz.text.Html;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/** Draws a table's figures as inline SVG. */
final class Charts {
  private static final int WIDTH = 760;
  private static final int LABEL_WIDTH = 170;
  private static final int BAR_HEIGHT = 20;
  private static final int PLOT_HEIGHT = 300;
  private static final int MARGIN = 50;
  private static final int GRID_LINES = 5;

  private Charts() {}

  static double value(String cell) {
    return cell.matches("[0-9]+(\\.[0-9]+)?") ? Double.parseDouble(cell) : 0;
  }

  /** Draws dots on a common scale rather than bars from zero, as the figures lie close together. */
  static String bars(Table table) {
    DoubleSummaryStatistics range =
        table.rows.stream().mapToDouble(row -> value(row.get(1))).summaryStatistics();
    StringBuilder svg = open(BAR_HEIGHT * table.rows.size() + 10);
    for (int i = 0; i < table.rows.size(); i++) {
      List<String> row = table.rows.get(i);
      double x = LABEL_WIDTH + 20 + scale(value(row.get(1)), range) * (WIDTH - LABEL_WIDTH - 90);
      int y = BAR_HEIGHT * i + 14;
      svg.append(text(LABEL_WIDTH, y + 4, "end", row.get(0)))
          .append(rule(LABEL_WIDTH + 8, x, y))
          .append(dot(x, y, colour(0, 1)))
          .append(text(x + 10, y + 4, "start", row.get(1)));
    }
    return svg.append("</svg>\n").toString();
  }

  static String lines(Table table) {
    DoubleSummaryStatistics range =
        table.rows.stream()
            .flatMap(row -> row.stream().skip(1))
            .mapToDouble(Charts::value)
            .summaryStatistics();
    int right = WIDTH - LABEL_WIDTH - 20;
    IntToDoubleFunction x =
        column ->
            MARGIN
                + 20
                + (right - MARGIN - 40.0) * (column - 1) / Math.max(1, table.columns.size() - 2);
    DoubleUnaryOperator y = value -> 15 + PLOT_HEIGHT * (1 - scale(value, range));
    StringBuilder svg = open(Math.max(PLOT_HEIGHT + MARGIN, BAR_HEIGHT * table.rows.size() + 20));
    for (int i = 0; i < GRID_LINES; i++) {
      double level = range.getMin() + (range.getMax() - range.getMin()) * i / (GRID_LINES - 1);
      svg.append(rule(MARGIN, right, y.applyAsDouble(level)))
          .append(
              text(
                  MARGIN - 6,
                  y.applyAsDouble(level) + 4,
                  "end",
                  String.format(Locale.ROOT, "%.1f", level)));
    }
    for (int column = 1; column < table.columns.size(); column++) {
      svg.append(
          text(x.applyAsDouble(column), PLOT_HEIGHT + 38, "middle", table.columns.get(column)));
    }
    for (int i = 0; i < table.rows.size(); i++) {
      List<String> row = table.rows.get(i);
      String colour = colour(i, table.rows.size());
      StringBuilder points = new StringBuilder();
      for (int column = 1; column < row.size(); column++) {
        double height = y.applyAsDouble(value(row.get(column)));
        points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x.applyAsDouble(column), height));
        svg.append(dot(x.applyAsDouble(column), height, colour));
      }
      svg.append("<polyline fill=\"none\" stroke-width=\"2\" stroke=\"")
          .append(colour)
          .append("\" points=\"")
          .append(points)
          .append("\"/>");
      svg.append(dot(right + 20, BAR_HEIGHT * i + 15, colour))
          .append(text(right + 32, BAR_HEIGHT * i + 19, "start", row.get(0)));
    }
    return svg.append("</svg>\n").toString();
  }

  private static double scale(double value, DoubleSummaryStatistics range) {
    return range.getMax() == range.getMin()
        ? 0.5
        : (value - range.getMin()) / (range.getMax() - range.getMin());
  }

  private static String colour(int index, int count) {
    return "hsl(" + (175 + 360 * index / count) % 360 + ",65%,38%)";
  }

  private static StringBuilder open(int height) {
    return new StringBuilder(
        "<svg role=\"img\" width=\"" + WIDTH + "\" height=\"" + height + "\">");
  }

  private static String text(double x, double y, String anchor, String text) {
    return String.format(
        Locale.ROOT,
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
        x,
        y,
        anchor,
        Html.escape(text));
  }

  private static String rule(double from, double to, double y) {
    return String.format(
        Locale.ROOT,
        "<line x1=\"%.1f\" x2=\"%.1f\" y1=\"%3$.1f\" y2=\"%3$.1f\" stroke=\"#ddd\"/>",
        from,
        to,
        y);
  }

  private static String dot(double x, double y, String colour) {
    return String.format(
        Locale.ROOT, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\" fill=\"%s\"/>", x, y, colour);
  }
}
