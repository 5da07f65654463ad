package dev.lafz.ner;

import dev.lafz.Internal;
import dev.lafz.io.BadInputException;
import dev.lafz.io.Locations;
import dev.lafz.ner.names.Entities;
import dev.lafz.ner.names.NameLists;
import dev.lafz.ner.names.PhraseTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A user's own names, which are entities wherever they occur, whatever the model says. Immutable.
 */
public final class Gazetteer {
  static final Gazetteer NONE = of(Map.of());

  private final List<String> types;

  /** The flags of a name are its type's index plus one. */
  private final PhraseTable names;

  private final Map<String, String> entries;

  private Gazetteer(Map<String, String> entries) {
    this.entries = entries;
    types = entries.values().stream().distinct().toList();
    Map<List<String>, Integer> phrases = new HashMap<>();
    entries.forEach((name, type) -> phrases.put(NameLists.keys(name), types.indexOf(type) + 1));
    names = PhraseTable.of(phrases);
  }

  /** Makes a gazetteer from names and their types. */
  public static Gazetteer of(Map<String, String> typeOfName) {
    Map<String, String> entries = new TreeMap<>(typeOfName);
    entries.replaceAll((name, type) -> Entity.canonicalType(type));
    return new Gazetteer(entries);
  }

  /**
   * Reads a path, {@code file:} URL or {@code classpath:} location: a name, a tab and a type on
   * each line. Blank lines and those that start with {@code #} are skipped.
   */
  public static Gazetteer load(String location) throws IOException {
    Map<String, String> entries = new HashMap<>();
    List<String> lines = Locations.lines(location);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      List<String> cells = Arrays.stream(line.split("\t+", -1)).map(String::strip).toList();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (cells.size() != 2 || !cells.get(1).matches("[A-Za-z][\\w.-]*")) {
        throw new BadInputException(
            location, i + 1, "expected a name, a tab and a type such as PER, LOC or ORG");
      }
      entries.put(cells.get(0), cells.get(1));
    }
    return of(entries);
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
