package dev.lafz.ner.published;

import dev.lafz.Internal;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Mukund and Srihari's correction step: entity labels mend the tags that a tagger gave their words.
 */
@Internal
public final class Bootstrap {
  private static final String PROPER_NOUN = "NNP";
  private static final Set<String> CASE_MARKERS = Script.wordSet("کا کی کے کو نے سے میں پر");
  private static final Set<String> NAME_PARTS =
      Script.wordSet("NN NNP JJ RB VBF VBI INJ FF PRP PDM Q PRT AUXA AUXT");

  private Bootstrap() {}

  /** Makes every word of a name a proper noun, a marker on either side one, and digits numbers. */
  static TaggedSentence correct(List<String> given, EntitySentence sentence) {
    List<String> words = sentence.words();
    List<String> tags = new ArrayList<>(given);
    for (int i = 0; i < words.size(); i++) {
      boolean besideName = !sentence.typeAt(i - 1).isEmpty() || !sentence.typeAt(i + 1).isEmpty();
      if (!sentence.typeAt(i).isEmpty()) {
        tags.set(i, PROPER_NOUN);
      } else if (besideName && CASE_MARKERS.contains(words.get(i))) {
        tags.set(i, "PSP");
      } else if (words.get(i).chars().anyMatch(Character::isDigit)) {
        tags.set(i, "CD");
      }
    }
    return new TaggedSentence(words, tags);
  }

  /**
   * Tags an opened sentence; then names are proper nouns, with case markers beside them, and digits
   * numbers.
   */
  public static TaggedSentence correct(PosTagger tagger, EntitySentence sentence) {
    List<String> words = sentence.words();
    List<String> tags = new ArrayList<>(tagger.fineTags(words));
    for (Entity entity : sentence.entities()) {
      for (int i = Math.max(0, entity.from() - 1);
          i < Math.min(words.size(), entity.to() + 1);
          i++) {
        boolean inside = i >= entity.from() && i < entity.to();
        boolean single = entity.to() - entity.from() == 1;
        if (inside && (single || NAME_PARTS.contains(tags.get(i)))) {
          tags.set(i, PROPER_NOUN);
        } else if (i == entity.to() && CASE_MARKERS.contains(words.get(i))) {
          tags.set(i, "PSP");
        }
      }
    }
    for (int i = 0; i < words.size(); i++) {
      if (WordCounts.placeholder(words.get(i)).equals(WordCounts.NUMBER)) {
        tags.set(i, "CD");
      }
    }
    return new TaggedSentence(words, tags);
  }
}
