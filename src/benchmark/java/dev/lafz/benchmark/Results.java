package dev.lafz.benchmark;

import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.Table;
import java.math.BigDecimal;
import java.util.Locale;

/** The headline, to which each section adds its measures, and the sections' own tables. */
final class Results {
  private final Table headline = new Table("Headline", "Measure", "Result", "Target", "Met");
  private final Report report = new Report().add(headline);

  void atLeast(String measure, double result, double target, String unit) {
    add(measure, result, "at least", target, unit, result >= target);
  }

  void atMost(String measure, double result, double target, String unit) {
    add(measure, result, "at most", target, unit, result <= target);
  }

  private void add(
      String measure, double result, String bound, double target, String unit, boolean met) {
    String wanted =
        bound + " " + BigDecimal.valueOf(target).stripTrailingZeros().toPlainString() + unit;
    boolean measured = !Double.isNaN(result);
    headline.row(
        measure,
        measured ? figure(result) + unit : "not measured",
        wanted,
        !measured ? "" : met ? "yes" : "no");
  }

  /** Starts a table that is printed after the headline. */
  Table table(String title, String... columns) {
    Table table = new Table(title, columns);
    report.add(table);
    return table;
  }

  static String figure(double value) {
    return Double.isNaN(value)
        ? ""
        : String.format(Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }

  String toMarkdown() {
    return report.toText();
  }
}
