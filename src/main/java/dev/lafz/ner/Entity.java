package dev.lafz.ner;

import dev.lafz.Internal;
import java.util.Locale;

/**
 * A name in a sentence.
 *
 * @param from the index of its first token
 * @param to the index after its last
 * @param type {@code PER}, {@code LOC} or {@code ORG}, or a type of the user's own
 */
public record Entity(int from, int to, String type) {
  /** The type of persons. */
  public static final String PERSON = "PER";

  /** The type of places. */
  public static final String LOCATION = "LOC";

  /** The type of organizations. */
  public static final String ORGANIZATION = "ORG";

  /** Returns our name for a type that corpora and lists spell in several ways. */
  @Internal
  public static String canonicalType(String type) {
    return switch (type.toUpperCase(Locale.ROOT)) {
      case "PER", "PERSON", "NEP" -> PERSON;
      case "LOC", "LOCATION", "NEL" -> LOCATION;
      case "ORG", "ORGANIZATION", "ORGANISATION", "NEO" -> ORGANIZATION;
      default -> type;
    };
  }

  boolean overlaps(Entity other) {
    return from < other.to && other.from < to;
  }
}
