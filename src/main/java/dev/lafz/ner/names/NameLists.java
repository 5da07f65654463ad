package dev.lafz.ner.names;

import com.ibm.icu.text.LocaleDisplayNames;
import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import dev.lafz.Internal;
import dev.lafz.io.TextReader;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Script;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Lists of words or phrases, each of one kind, that a recognizer learns how far to trust.
 *
 * @param lists at most 15 lists
 * @param places the places that the published rules look up
 */
@Internal
public record NameLists(List<List<String>> lists, List<String> places) {
  private static final int MAX_LISTS = 15;
  public static final List<String> KINDS =
      List.of("place", "organization", "person", "title", "place-word", "organization-word");

  /** Returns the names of people and places among our own lists. */
  public static List<String> builtInSpellings() {
    return Stream.of("person", "place").flatMap(kind -> builtIn(kind).stream()).toList();
  }

  /** Returns one of our own lists. The places include ICU's countries and cities. */
  public static List<String> builtIn(String kind) {
    Stream<String> own = names(TextReader.resource(NameLists.class, "names.txt"), kind);
    return Stream.concat(own, kind.equals("place") ? placesFromIcu().stream() : Stream.empty())
        .toList();
  }

  /** Returns the names on the lines that begin with a kind and a colon. */
  public static Stream<String> names(List<String> lines, String kind) {
    return lines.stream()
        .filter(line -> line.startsWith(kind + ": "))
        .flatMap(line -> Arrays.stream(line.split(" ")).skip(1));
  }

  /** Returns our own lists, and then {@code more}. */
  public static NameLists builtInAnd(List<List<String>> more) {
    List<List<String>> all =
        Stream.concat(KINDS.stream().map(NameLists::builtIn), more.stream()).toList();
    if (all.size() > MAX_LISTS) {
      throw new IllegalArgumentException(
          "a gazetteer for training takes at most " + (MAX_LISTS - KINDS.size()) + " types");
    }
    return new NameLists(all, builtIn("place"));
  }

  /** Returns the list of one of the {@link #KINDS}; our own come first, in that order. */
  public List<String> ofKind(String kind) {
    return KINDS.indexOf(kind) < lists.size() ? lists.get(KINDS.indexOf(kind)) : List.of();
  }

  private static List<String> placesFromIcu() {
    ULocale urdu = new ULocale("ur");
    LocaleDisplayNames regions = LocaleDisplayNames.getInstance(urdu);
    TimeZoneNames zones = TimeZoneNames.getInstance(urdu);
    return Stream.concat(
            Arrays.stream(ULocale.getISOCountries()).map(regions::regionDisplayName),
            Arrays.stream(TimeZone.getAvailableIDs()).map(zones::getExemplarLocationName))
        .filter(name -> name != null && Script.letterCode(name.charAt(0)) != 0 && name.length() > 3)
        .distinct()
        .sorted()
        .toList();
  }

  public static List<String> keys(String name) {
    return Keys.pieces(Keys.key(name));
  }

  /**
   * Flags each phrase with the lists it is in, also when typed solid; and, 15 bits up, each word of
   * one.
   */
  public PhraseTable table() {
    Map<List<String>, Integer> flags = new HashMap<>();
    for (int list = 0; list < lists.size(); list++) {
      for (String name : lists.get(list)) {
        List<String> words = keys(name);
        flags.merge(words, 1 << list, (a, b) -> a | b);
        flags.merge(List.of(String.join("", words)), 1 << list, (a, b) -> a | b);
        for (int i = 0; words.size() > 1 && i < words.size(); i++) {
          flags.merge(List.of(words.get(i)), 1 << (MAX_LISTS + list), (a, b) -> a | b);
        }
      }
    }
    return PhraseTable.of(flags);
  }
}
