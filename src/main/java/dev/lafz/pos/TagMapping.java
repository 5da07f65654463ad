package dev.lafz.pos;

import dev.lafz.Internal;
import dev.lafz.io.BadInputException;
import dev.lafz.io.Locations;
import dev.lafz.pos.tags.CleTagset;
import dev.lafz.text.Script;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A user's mapping from the tags of any tagset to coarse tags, and so to DKPro's types. Immutable.
 */
public final class TagMapping {

  private static final Set<String> UNIVERSAL =
      Script.wordSet(
          "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X");
  private static final String ANY = "*";

  /** DKPro's types that are not named as UD v2 tags: one from UD v1, and those for tweets. */
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "CONJ", "CCONJ", "NNV", "NOUN", "NPV", "NOUN", "AT", "X", "DM", "X", "EMO", "X", "HASH",
          "X", "INT", "X", "URL", "X");

  /** Begins the keys that say something about the mapping itself. */
  private static final String NO_TAG = "__";

  private static final String REDIRECT = "__META_REDIRECT__";

  private static final Pattern COMMENT = Pattern.compile("\\s*[#!]");
  private static final Pattern CONTINUED = Pattern.compile("(?<!\\\\)(\\\\\\\\)*\\\\$");
  private static final Pattern TYPE_PACKAGE = Pattern.compile("^(\\w+\\.)+");

  private final Map<String, String> coarse;

  private TagMapping(Map<String, String> coarse) {
    this.coarse = coarse;
  }

  /**
   * Reads a path, {@code file:} URL or {@code classpath:} location in DKPro's format, a Java
   * properties file: lines of {@code TAG=POS_NOUN}, with {@code *} for all other tags. A full type
   * name or a UD tag will do too.
   */
  public static TagMapping load(String location) throws IOException {
    return load(location, new HashSet<>());
  }

  private static TagMapping load(String location, Set<String> visited) throws IOException {
    if (!visited.add(location)) {
      throw new BadInputException(location, "its " + REDIRECT + " leads back to itself");
    }
    Map<String, String> coarse = new HashMap<>();
    List<String> lines = Locations.lines(location);
    for (int i = 0; i < lines.size(); i++) {
      int number = i + 1;
      StringBuilder entry = new StringBuilder(lines.get(i));
      while (CONTINUED.matcher(lines.get(i)).find()
          && !COMMENT.matcher(entry).lookingAt()
          && i + 1 < lines.size()) {
        entry.append('\n').append(lines.get(++i));
      }
      try {
        Properties parsed = new Properties();
        parsed.load(new StringReader(entry.toString()));
        if (parsed.containsKey(REDIRECT)) {
          return load(parsed.getProperty(REDIRECT).strip(), visited);
        }
        for (String tag : parsed.stringPropertyNames()) {
          if (!tag.startsWith(NO_TAG)) {
            put(tag, parsed.getProperty(tag), entry.toString(), coarse);
          }
        }
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            location, number, "expected TAG=TYPE, with a type such as POS_NOUN or NOUN");
      }
    }
    return new TagMapping(coarse);
  }

  private static void put(String tag, String type, String entry, Map<String, String> coarse) {
    String mapped = coarseOf(type);
    if (mapped != null) {
      coarse.put(tag, mapped);
      return;
    }
    // People leave a colon or an equals sign in a tag unescaped; no type has one.
    int cut = Math.max(entry.lastIndexOf('='), entry.lastIndexOf('\t'));
    mapped = cut < 1 ? null : coarseOf(entry.substring(cut + 1));
    if (mapped == null) {
      throw new IllegalArgumentException(entry);
    }
    coarse.put(entry.substring(0, cut).strip().replace("\\", ""), mapped);
  }

  private static @Nullable String coarseOf(String type) {
    String name = TYPE_PACKAGE.matcher(type.strip()).replaceFirst("");
    return name.equals("POS") ? "X" : universal(name);
  }

  /** Returns the UD tag for itself, its older name or the short name of its DKPro type. */
  @Internal
  public static @Nullable String universal(@Nullable String name) {
    if (name == null || UNIVERSAL.contains(name)) {
      return name;
    }
    String tag = name.startsWith("POS_") ? name.substring("POS_".length()) : name;
    return UNIVERSAL.contains(tag) ? tag : OTHER_NAMES.get(tag);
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
