package dev.lafz.pos;

import dev.lafz.io.BadInputException;
import dev.lafz.io.Locations;
import dev.lafz.pos.tags.CleTagset;
import dev.lafz.text.Script;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A user's mapping from the tags of any tagset to coarse tags, and so to DKPro's types. Immutable.
 */
public final class TagMapping {

  private static final Set<String> UNIVERSAL =
      Script.wordSet(
          "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X");
  private static final String ANY = "*";

  private final Map<String, String> coarse;

  private TagMapping(Map<String, String> coarse) {
    this.coarse = coarse;
  }

  /**
   * Reads a path, {@code file:} URL or {@code classpath:} location in DKPro's format: lines of
   * {@code TAG=POS_NOUN}, with {@code *} for all other tags. A full type name or a UD tag will do
   * too.
   */
  public static TagMapping load(String location) throws IOException {
    Map<String, String> coarse = new HashMap<>();
    List<String> lines = Locations.lines(location);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("__META")) {
        continue;
      }
      int cut = Math.max(line.lastIndexOf('='), line.lastIndexOf('\t'));
      String type =
          line.substring(cut + 1)
              .strip()
              .replaceFirst("^.*\\.", "")
              .replaceFirst("^POS_", "")
              .replaceFirst("^CONJ$", "CCONJ")
              .replaceFirst("^POS$", "X");
      if (cut < 1 || !UNIVERSAL.contains(type)) {
        throw new BadInputException(
            location, i + 1, "expected TAG=TYPE, with a type such as POS_NOUN or NOUN");
      }
      coarse.put(line.substring(0, cut).strip().replace("\\", ""), type);
    }
    return new TagMapping(coarse);
  }

  /** Returns the mapping for a tagset that needs none from the user: CLE's or UD's own. */
  static List<String> builtIn(List<String> tagset) {
    boolean cle = CleTagset.covers(tagset);
    return tagset.stream()
        .map(tag -> cle ? CleTagset.coarse(tag) : UNIVERSAL.contains(tag) ? tag : "X")
        .toList();
  }

  static boolean isUniversal(String tag) {
    return UNIVERSAL.contains(tag);
  }

  String coarse(String tag, String otherwise) {
    return coarse.getOrDefault(tag, coarse.getOrDefault(ANY, otherwise));
  }
}
