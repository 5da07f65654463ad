package dev.lafz.ner;

import dev.lafz.Internal;
import dev.lafz.io.Delimited;
import dev.lafz.io.ListFile;
import dev.lafz.ner.names.Entities;
import dev.lafz.ner.names.PhraseTable;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Edition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A user's own names, which are entities wherever they occur, whatever the model says. Immutable.
 */
public final class Gazetteer {
  private static final Pattern TYPE = Pattern.compile("[A-Za-z][\\w.-]*");
  private static final Set<String> NAME_HEADERS =
      Set.of("name", "names", "entity", "text", "term", "word", "phrase", "urdu", "نام", "لفظ");
  private static final Set<String> TYPE_HEADERS =
      Set.of(
          "type",
          "label",
          "tag",
          "class",
          "category",
          "kind",
          "entity type",
          "entity_type",
          "ner",
          "قسم",
          "نوع",
          "زمرہ");

  static final Gazetteer NONE = of(Map.of());

  private final List<String> types;

  /** The flags of a name are its type's index plus one. */
  private final PhraseTable names;

  private final Map<String, String> entries;

  private Gazetteer(Map<String, String> entries) {
    this.entries = entries;
    types = entries.values().stream().distinct().toList();
    Map<List<String>, Integer> phrases = new HashMap<>();
    // A gazetteer does not know which edition its model reads by.
    for (Edition edition : Edition.values()) {
      entries.forEach(
          (name, type) ->
              phrases.put(Keys.pieces(Keys.key(name, edition)), types.indexOf(type) + 1));
    }
    names = PhraseTable.of(phrases);
  }

  /** Makes a gazetteer from names and their types. */
  public static Gazetteer of(Map<String, String> typeOfName) {
    Map<String, String> entries = new TreeMap<>(typeOfName);
    entries.replaceAll((name, type) -> Entity.canonicalType(type));
    return new Gazetteer(entries);
  }

  /**
   * Reads a path, {@code file:} URL or {@code classpath:} location: a name and a type on each line,
   * in either order, between tabs, commas or semicolons. A header and other columns do no harm.
   * Blank lines and those that start with {@code #} are skipped.
   */
  public static Gazetteer load(String location) throws IOException {
    ListFile list = ListFile.read(location, Gazetteer::isHeader);
    int typeColumn = typeColumn(list);
    int nameColumn = nameColumn(list, typeColumn);
    Map<String, String> entries = new HashMap<>();
    for (Delimited.Row row : list.rows()) {
      String name = row.cell(nameColumn).strip();
      String type = row.cell(typeColumn).strip();
      if (name.isEmpty() || !isType(type)) {
        throw list.failure(
            row, "expected a name, a tab or comma, and a type such as PER, LOC or ORG");
      }
      entries.put(name, type);
    }
    return of(entries);
  }

  private static boolean isHeader(Delimited.Row row) {
    boolean urdu = row.cells().stream().anyMatch(ListFile::isUrdu);
    return ListFile.hasName(row, TYPE_HEADERS) && (ListFile.hasName(row, NAME_HEADERS) || !urdu);
  }

  /** The column of that name; else the one with our types, with others in capitals, or with any. */
  private static int typeColumn(ListFile list) {
    // With no Urdu to go by, the names come first.
    int names = Math.max(0, list.columnOf(ListFile::isUrdu, -1));
    return firstFound(
        list.columnNamed(TYPE_HEADERS),
        list.columnOf(Gazetteer::isKnownType, -1),
        list.columnOf(cell -> cell.matches("[A-Z][A-Z_.-]*"), names),
        list.columnOf(Gazetteer::isType, names),
        1);
  }

  private static int nameColumn(ListFile list, int typeColumn) {
    int named = list.columnNamed(NAME_HEADERS);
    boolean namedHoldsUrdu =
        named >= 0 && list.rows().stream().anyMatch(row -> ListFile.isUrdu(row.cell(named)));
    return firstFound(
        namedHoldsUrdu ? named : -1,
        list.columnOf(ListFile::isUrdu, typeColumn),
        named,
        list.columnOf(cell -> cell.chars().anyMatch(Character::isLetter), typeColumn),
        typeColumn == 0 ? 1 : 0);
  }

  private static int firstFound(int... columns) {
    return Arrays.stream(columns).filter(column -> column >= 0).findFirst().orElseThrow();
  }

  private static boolean isType(String cell) {
    return TYPE.matcher(cell).matches();
  }

  private static boolean isKnownType(String cell) {
    return Set.of(Entity.PERSON, Entity.LOCATION, Entity.ORGANIZATION)
        .contains(Entity.canonicalType(cell.strip()));
  }

  /** Returns the names of each type. */
  @Internal
  public List<List<String>> namesByType() {
    return types.stream()
        .map(
            type ->
                entries.keySet().stream().filter(name -> type.equals(entries.get(name))).toList())
        .toList();
  }

  /**
   * Returns the listed names in a sentence, and those of {@code found} that do not overlap them.
   */
  List<Entity> overrule(List<String> keys, List<Entity> found) {
    if (names.isEmpty()) {
      return found;
    }
    List<Entity> listed = new ArrayList<>();
    for (int from = 0; from < keys.size(); from++) {
      PhraseTable.Match match = names.longest(keys, from);
      if (match != null && match.flags() <= types.size()) {
        listed.add(new Entity(from, match.to(), types.get(match.flags() - 1)));
        from = match.to() - 1;
      }
    }
    return Entities.merge(listed, found);
  }
}
