package dev.lafz.segment;

import dev.lafz.io.Delimited;
import dev.lafz.io.ListFile;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.CharClass;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A user's own words, which overrule the model. An entry without a space is never cut; an entry of
 * several words is one token at the word and compound levels. Spelling variants and diacritics do
 * not matter. Immutable.
 */
public final class UserWords {
  private static final Set<String> COLUMN_NAMES =
      Set.of(
          "word", "words", "term", "terms", "entry", "phrase", "token", "text", "urdu", "لفظ",
          "الفاظ");

  static final UserWords NONE = of(List.of());

  private final Set<String> whole = new HashSet<>();
  private final Set<String> joined = new HashSet<>();
  private final Set<String> beginnings = new HashSet<>();

  private UserWords() {}

  /** Makes a list from its entries. */
  public static UserWords of(Collection<String> entries) {
    UserWords words = new UserWords();
    for (String entry : entries) {
      // The list does not know which edition its model reads by.
      for (Edition edition : Edition.values()) {
        words.add(Keys.pieces(Keys.key(entry, edition)));
      }
    }
    return words;
  }

  private void add(List<String> pieces) {
    String letters = String.join("", pieces);
    (pieces.size() == 1 ? whole : joined).add(letters);
    for (int length = 1; length <= letters.length(); length++) {
      beginnings.add(letters.substring(0, length));
    }
  }

  /**
   * Reads a path, {@code file:} URL or {@code classpath:} location: one entry a line, or a
   * spreadsheet's CSV or TSV with the entries in its first column of Urdu. Blank lines and those
   * that start with {@code #} are skipped.
   */
  public static UserWords load(String location) throws IOException {
    ListFile list = ListFile.read(location, UserWords::isHeader);
    int named = list.columnNamed(COLUMN_NAMES);
    int column = named >= 0 ? named : Math.max(0, list.columnOf(ListFile::isUrdu, -1));
    List<String> entries = new ArrayList<>();
    for (Delimited.Row row : list.rows()) {
      String entry = row.cell(column).strip();
      if (entry.isEmpty()
          || entry.length() > 200
          || !Keys.key(entry)
              .chars()
              .allMatch(c -> c == Script.ZWNJ || CharClass.of(c) == CharClass.LETTER)) {
        throw list.failure(row, "expected one word or phrase, in Urdu letters only");
      }
      entries.add(entry);
    }
    return of(entries);
  }

  /** In a list of one column, لفظ is an entry like any other. */
  private static boolean isHeader(Delimited.Row row) {
    boolean urdu = row.cells().stream().anyMatch(ListFile::isUrdu);
    return row.filled() > 1
        ? !urdu
            || (ListFile.hasName(row, COLUMN_NAMES)
                && row.cells().stream().noneMatch(cell -> cell.matches("[\\d.]+")))
        : !urdu && ListFile.hasName(row, COLUMN_NAMES);
  }

  /** Undoes the model's cuts inside whole words, and joins the listed phrases. */
  List<Piece> apply(List<Piece> pieces) {
    if (beginnings.isEmpty()) {
      return pieces;
    }
    List<Piece> result = new ArrayList<>(pieces.size());
    for (int from = 0, to; from < pieces.size(); from = to) {
      to = matchEnd(pieces, from);
      List<Piece> match = pieces.subList(from, to);
      Piece merged = Piece.merge(match);
      if (match.size() > 1 && whole.contains(merged.key())) {
        merged.joinedFrom = match.get(0).joinedFrom;
        result.add(merged);
      } else {
        match.stream().skip(1).forEach(piece -> piece.joinedFrom = Level.WORD);
        result.addAll(match);
      }
    }
    return result;
  }

  /** Returns the end of the longest entry that starts at a piece, or else of the piece. */
  private int matchEnd(List<Piece> pieces, int from) {
    int end = from + 1;
    String letters = pieces.get(from).key();
    for (int i = from + 1;
        i < pieces.size() && pieces.get(i).canJoin() && beginnings.contains(letters);
        i++) {
      letters += pieces.get(i).key();
      end = whole.contains(letters) || joined.contains(letters) ? i + 1 : end;
    }
    return end;
  }
}
