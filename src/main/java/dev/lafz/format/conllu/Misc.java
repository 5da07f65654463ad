package dev.lafz.format.conllu;

import dev.lafz.ner.Entity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** CoNLL-U's MISC column: attributes between bars, and their escapes. */
public final class Misc {
  private static final String ESCAPED = " \t\r\n|\\";
  private static final String ESCAPES = "strnp\\";
  private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[strnp\\\\])");

  /** The names under which tools write an entity label. */
  private static final Pattern ENTITY = Pattern.compile("NER?=.*", Pattern.CASE_INSENSITIVE);

  /** The places in an entity of BIO, BIOES, BILOU and BMEWO; a bare type is inside one. */
  private static final Pattern PLACED =
      Pattern.compile("([BIESLUMW])[-_](.+)", Pattern.CASE_INSENSITIVE);

  private Misc() {}

  /** Escapes spaces, line ends, bars and backslashes as UD does. */
  public static String escape(String value) {
    return escape(value, false);
  }

  /** Escapes every character, for text that could not be seen or would not stay as it is. */
  public static String escapeAll(String value) {
    return escape(value, true);
  }

  private static String escape(String value, boolean all) {
    StringBuilder escaped = new StringBuilder(value.length());
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      int named = ESCAPED.indexOf(c);
      if (named >= 0) {
        escaped.append('\\').append(ESCAPES.charAt(named));
      } else if (all) {
        escaped.append(unicodeEscape(c));
      } else {
        escaped.append(c);
      }
    }
    return escaped.toString();
  }

  /** Returns a backslash, a u and four hexadecimal digits. */
  public static String unicodeEscape(char c) {
    return "\\u".concat(HexFormat.of().withUpperCase().toHexDigits(c));
  }

  private static String unescape(String value) {
    return ESCAPE
        .matcher(value)
        .replaceAll(
            match -> {
              String code = match.group(1);
              char c =
                  code.length() == 1
                      ? ESCAPED.charAt(ESCAPES.indexOf(code))
                      : (char) HexFormat.fromHexDigits(code, 1, code.length());
              return Matcher.quoteReplacement(String.valueOf(c));
            });
  }

  /** Returns the value of an attribute, if the column has it. */
  static @Nullable String value(String misc, String name) {
    return misc.contains(name)
        ? attributes(misc)
            .filter(attribute -> attribute.startsWith(name + "="))
            .findFirst()
            .map(Misc::valueOf)
            .orElse(null)
        : null;
  }

  private static String valueOf(String attribute) {
    return unescape(attribute.substring(attribute.indexOf('=') + 1));
  }

  private static Stream<String> attributes(String misc) {
    return Stream.of(misc.split("\\|")).map(String::strip);
  }

  /** Returns a word's entity label as it stands, if it has one, be it {@code O}. */
  static Optional<String> entityLabel(String misc) {
    return attributes(misc).filter(ENTITY.asMatchPredicate()).findFirst().map(Misc::valueOf);
  }

  /** Returns the entities that the columns of a sentence's words mark, in any common scheme. */
  public static List<Entity> entities(List<String> miscs) {
    List<Entity> entities = new ArrayList<>();
    Entity open = null;
    for (int i = 0; i < miscs.size(); i++) {
      String label = entityLabel(miscs.get(i)).orElse("O");
      if (label.isEmpty() || label.equals("_") || label.equalsIgnoreCase("O")) {
        open = null;
        continue;
      }
      Matcher placed = PLACED.matcher(label);
      char place = placed.matches() ? Character.toUpperCase(label.charAt(0)) : 'I';
      String type = placed.matches() ? placed.group(2) : label;
      int from = i;
      if (open != null && open.type().equals(type) && "IMEL".indexOf(place) >= 0) {
        from = entities.remove(entities.size() - 1).from();
      }
      Entity entity = new Entity(from, i + 1, type);
      entities.add(entity);
      open = "BIM".indexOf(place) >= 0 ? entity : null;
    }
    return entities;
  }

  /** Returns each word's label in the one scheme that Lafz writes; null outside an entity. */
  public static List<@Nullable String> entityLabels(List<String> miscs) {
    @Nullable String[] labels = new String[miscs.size()];
    for (Entity entity : entities(miscs)) {
      Arrays.fill(labels, entity.from(), entity.to(), "I-" + entity.type());
      labels[entity.from()] = "B-" + entity.type();
    }
    return Arrays.asList(labels);
  }

  /** Returns the column with a new entity label, or none, in place of the one it has. */
  public static String withEntity(String misc, @Nullable String label) {
    String changed =
        Stream.concat(
                attributes(misc)
                    .filter(
                        attribute ->
                            !attribute.equals("_") && !ENTITY.matcher(attribute).matches()),
                Stream.ofNullable(label).map(value -> "NER=" + escape(value)))
            .collect(Collectors.joining("|"));
    return changed.isEmpty() ? "_" : changed;
  }
}
