package dev.lafz.format.read;

import dev.lafz.io.Delimited;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the row that names a table's columns, which may stand under some rows of titles. */
final class Header {
  private static final int MAX_TITLE_ROWS = 20;
  private static final int MAX_WORDS = 4;

  /** Names that settle the matter, in lower case. */
  private static final Set<String> USUAL_NAMES =
      Set.of(
          "text", "sentence", "content", "tweet", "urdu", "متن", "عبارت", "جملہ", "جملے", "ٹیکسٹ");

  private Header() {}

  /** Returns the header among a table's first rows, none of which is empty; null if it has none. */
  static Delimited.@Nullable Row find(List<Delimited.Row> rows, ReadOptions options) {
    List<Delimited.Row> top = rows.subList(0, Math.min(rows.size(), MAX_TITLE_ROWS + 1));
    int usual = usual(rows, Delimited.Row::filled);
    for (int i = 0; i < top.size(); i++) {
      Delimited.Row row = top.get(i);
      if (row.cells().stream().anyMatch(cell -> isGiven(cell.strip(), options))) {
        return row;
      }
      // The column of row numbers that pandas writes has no name.
      boolean wide = row.filled() >= usual || (row.filled() == usual - 1 && row.cell(0).isBlank());
      if (wide && isHeader(row, rows.subList(i + 1, rows.size()))) {
        // A title as wide as the table looks like a header too.
        return top.stream()
            .skip(i)
            .takeWhile(Header::holdsNames)
            .filter(later -> later.filled() >= row.filled() && hasUsualName(later))
            .findFirst()
            .orElse(row);
      }
      if (wide && i + 1 < top.size() && !hasUsualName(top.get(i + 1))) {
        return null;
      }
    }
    return null;
  }

  /** Returns the commonest value among some rows; the greater of equals. */
  static int usual(List<Delimited.Row> rows, ToIntFunction<Delimited.Row> value) {
    Map<Integer, Integer> counts = new HashMap<>();
    rows.forEach(row -> counts.merge(value.applyAsInt(row), 1, Integer::sum));
    return counts.keySet().stream()
        .max(Comparator.comparing((Integer key) -> counts.get(key)).thenComparing(key -> key))
        .orElse(0);
  }

  private static boolean isGiven(String cell, ReadOptions options) {
    return cell.equalsIgnoreCase(options.textColumn()) && !isNumber(cell);
  }

  private static boolean hasUsualName(Delimited.Row row) {
    return holdsNames(row)
        && row.cells().stream()
            .anyMatch(cell -> USUAL_NAMES.contains(cell.strip().toLowerCase(Locale.ROOT)));
  }

  /** Whether no cell is a sentence of Urdu. */
  private static boolean holdsNames(Delimited.Row row) {
    return row.cells().stream()
        .allMatch(
            cell ->
                Columns.urduLetters(cell) == 0
                    || (Columns.words(cell) <= MAX_WORDS && !cell.contains("۔")));
  }

  /** A header holds names, and differs in kind from what stands below it. */
  private static boolean isHeader(Delimited.Row row, List<Delimited.Row> below) {
    if (hasUsualName(row)) {
      return true;
    }
    boolean differs = false;
    for (int column = 0; column < row.cells().size(); column++) {
      String name = row.cell(column);
      List<String> values = filled(below, column);
      if (!name.isBlank() && mostly(values, Header::isNumber)) {
        if (isNumber(name) && !isPandasHeader(row)) {
          return false;
        }
        differs = true;
      } else if (!name.isBlank() && !values.isEmpty()) {
        differs |=
            isUrdu(name)
                ? values.stream().noneMatch(Header::isUrdu)
                : mostly(values, Header::isUrdu);
      }
    }
    boolean noUrdu =
        Stream.concat(Stream.of(row), below.stream())
            .flatMap(each -> each.cells().stream())
            .noneMatch(Header::isUrdu);
    return holdsNames(row)
        && (differs || noUrdu || (row.filled() > 1 && headsLongText(row, below)));
  }

  /** pandas names columns that have no name 0, 1, 2 and so on. */
  private static boolean isPandasHeader(Delimited.Row row) {
    List<String> names = row.cells().stream().filter(cell -> !cell.isBlank()).toList();
    return IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals(Integer.toString(i)));
  }

  /** Urdu names above Urdu text differ from it only in their length. */
  private static boolean headsLongText(Delimited.Row row, List<Delimited.Row> below) {
    return IntStream.range(0, row.cells().size())
        .anyMatch(
            column ->
                Columns.words(row.cell(column)) <= 2
                    && !filled(below, column).isEmpty()
                    && filled(below, column).stream()
                        .allMatch(cell -> Columns.words(cell) > MAX_WORDS));
  }

  private static List<String> filled(List<Delimited.Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isBlank()).toList();
  }

  private static boolean mostly(List<String> values, Predicate<String> test) {
    return values.stream().filter(test).count() * 2 > values.size();
  }

  private static boolean isUrdu(String cell) {
    return Columns.urduLetters(cell) > 0;
  }

  /** Dates and ids such as a17 count too. */
  static boolean isNumber(String cell) {
    long digits = cell.chars().filter(Character::isDigit).count();
    return digits > 0 && digits >= cell.chars().filter(Character::isLetter).count();
  }
}
