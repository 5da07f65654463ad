package dev.lafz.format.read;

import dev.lafz.io.BadInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the columns that hold a row's text and its id. */
final class Columns {
  private static final Set<String> ID_NAMES = Set.of("id", "_id", "doc_id", "docid", "document_id");

  /** From this many words on, a cell is running text and no label or name. */
  private static final double WORDS_OF_PROSE = 3;

  private static final int NAMES_SHOWN = 20;

  /** How much Urdu a column holds. */
  private static final class Tally {
    private long letters;
    private long words;
    private int cells;

    void add(String value) {
      int count = urduLetters(value);
      letters += count;
      words += count > 0 ? words(value) : 0;
      cells += count > 0 ? 1 : 0;
    }

    /** Whether a user could mean this column rather than the one with the most Urdu. */
    boolean rivals(Tally most) {
      boolean prose = words >= WORDS_OF_PROSE * cells && cells * 4 >= most.cells;
      boolean labels = words < 1.5 * cells && most.words >= WORDS_OF_PROSE * most.cells;
      return cells > 0 && (prose || (letters * 3 > most.letters && !labels));
    }
  }

  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  Columns(List<Row> sample) {
    for (Row row : sample) {
      for (RawDocument.Field field : row.fields()) {
        tallies
            .computeIfAbsent(field.name(), name -> new Tally())
            .add(field.json() ? "" : field.value());
      }
    }
  }

  static int urduLetters(String text) {
    int count = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      count += (c >> 8 == 6 || (c >= 0xFB50 && c <= 0xFEFC)) && Character.isLetter(c) ? 1 : 0;
    }
    return count;
  }

  static int words(String text) {
    return new StringTokenizer(text).countTokens();
  }

  boolean isEmpty() {
    return tallies.isEmpty();
  }

  boolean hasUrdu() {
    return tallies.values().stream().anyMatch(tally -> tally.cells > 0);
  }

  /** Returns the column of a name, in its own or any case, or of a number from 1; else null. */
  @Nullable String find(String wanted) {
    List<String> names = List.copyOf(tallies.keySet());
    int number = wanted.matches("\\d{1,5}") ? Integer.parseInt(wanted) : 0;
    return tallies.containsKey(wanted)
        ? wanted
        : names.stream()
            .filter(wanted.strip()::equalsIgnoreCase)
            .findFirst()
            .orElse(number > 0 && number <= names.size() ? names.get(number - 1) : null);
  }

  String text(String input, @Nullable String wanted) throws BadInputException {
    if (wanted != null) {
      return require(input, wanted, "--text-column");
    }
    if (!hasUrdu()) {
      String usual = find(tallies.size() == 1 ? "1" : "text");
      if (usual == null) {
        throw new BadInputException(
            input,
            "no column holds Urdu text; name one of "
                + shown(tallies.keySet())
                + " (--text-column), or read it as prose (--from text)");
      }
      return usual;
    }
    Tally most =
        Collections.max(tallies.values(), Comparator.comparingLong(tally -> tally.letters));
    List<String> rivals = new ArrayList<>();
    tallies.forEach(
        (name, tally) -> {
          if (tally.letters == most.letters || tally.rivals(most)) {
            rivals.add(name);
          }
        });
    if (rivals.size() > 1) {
      throw new BadInputException(
          input, "several columns hold Urdu: " + shown(rivals) + "; name one (--text-column)");
    }
    return rivals.get(0);
  }

  @Nullable String id(String input, @Nullable String wanted) throws BadInputException {
    return wanted != null
        ? require(input, wanted, "--id-column")
        : tallies.keySet().stream()
            .filter(name -> ID_NAMES.contains(name.toLowerCase(Locale.ROOT)))
            .findFirst()
            .orElse(null);
  }

  private String require(String input, String wanted, String option) throws BadInputException {
    String found = find(wanted);
    if (found == null) {
      throw new BadInputException(
          input,
          "no column '" + wanted + "' (" + option + "); there are " + shown(tallies.keySet()));
    }
    return found;
  }

  private static String shown(Collection<String> names) {
    return names.stream()
        .limit(NAMES_SHOWN)
        .collect(Collectors.joining("', '", "'", names.size() > NAMES_SHOWN ? "', ..." : "'"));
  }
}
