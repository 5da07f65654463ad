package dev.lafz.ner.published;

import dev.lafz.ner.Entity;
import dev.lafz.ner.names.Entities;
import dev.lafz.ner.names.PhraseTable;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The paper's four rules for entities, which mend what its CRF missed or mistyped. */
public final class MukundRules {
  private static final int PLACE = 1;
  private static final Set<String> INSTITUTIONS = Script.wordSet("کورٹ بیورو فوج");
  private static final Set<String> ORGANIZATION_HEADS =
      Script.wordSet("تنظیم آرمی پارٹی لیگ بینک یونیورسٹی");
  private static final Set<String> LOCATIVE_MARKERS = Script.wordSet("میں کے کی");
  private static final List<String> PLACE_ENDINGS = List.of("پور", "باد", "داد");

  private MukundRules() {}

  /** Tabulates the names of places for {@link #apply}, as they are typed apart and solid. */
  static PhraseTable table(List<String> places) {
    Map<List<String>, Integer> flags = new HashMap<>();
    for (String place : places) {
      List<String> words = Keys.pieces(Keys.key(place));
      flags.put(words, PLACE);
      flags.put(List.of(String.join("", words)), PLACE);
    }
    return PhraseTable.of(flags);
  }

  public static List<Entity> apply(
      TaggedSentence sentence, List<Entity> found, PhraseTable places) {
    List<String> words = sentence.words();
    List<Entity> ruled = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      int from = i;
      while (from > Math.max(0, i - 2) && isModifier(sentence.tags().get(from - 1), word)) {
        from--;
      }
      PhraseTable.Match place = places.longest(words, i);
      if (from < i) {
        ruled.add(new Entity(from, i + 1, Entity.ORGANIZATION));
      } else if (place != null
          && (place.flags() & PLACE) != 0
          && precedesLocative(words, place.to())) {
        ruled.add(new Entity(i, place.to(), Entity.LOCATION));
        i = place.to() - 1;
      } else if (sentence.tags().get(i).equals("NNP")
          && word.length() > 4
          && PLACE_ENDINGS.stream().anyMatch(word::endsWith)
          && precedesLocative(words, i + 1)) {
        ruled.add(new Entity(i, i + 1, Entity.LOCATION));
      }
    }
    // A rule may retype a single word, but not break up a longer name.
    return Entities.merge(
        Entities.merge(
            found.stream().filter(entity -> entity.to() - entity.from() > 1).toList(), ruled),
        found);
  }

  private static boolean isModifier(String tag, String head) {
    return INSTITUTIONS.contains(head)
        ? tag.startsWith("NN")
        : ORGANIZATION_HEADS.contains(head) && tag.equals("NNP");
  }

  private static boolean precedesLocative(List<String> words, int next) {
    return next < words.size() && LOCATIVE_MARKERS.contains(words.get(next));
  }
}
