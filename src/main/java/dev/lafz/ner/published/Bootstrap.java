package dev.lafz.ner.published;

import dev.lafz.ner.names.EntitySentence;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Mukund and Srihari's correction step: entity labels mend the tags that a tagger gave. */
final class Bootstrap {
  private static final Set<String> CASE_MARKERS = Script.wordSet("کا کی کے کو نے سے میں پر");

  private Bootstrap() {}

  /** Retags every word of a name, a case marker on either side of it, and words with digits. */
  static TaggedSentence correct(List<String> given, EntitySentence sentence) {
    List<String> words = sentence.words();
    List<String> tags = new ArrayList<>(given);
    for (int i = 0; i < words.size(); i++) {
      boolean besideName = !sentence.typeAt(i - 1).isEmpty() || !sentence.typeAt(i + 1).isEmpty();
      if (!sentence.typeAt(i).isEmpty()) {
        tags.set(i, "NNP");
      } else if (besideName && CASE_MARKERS.contains(words.get(i))) {
        tags.set(i, "PSP");
      } else if (words.get(i).chars().anyMatch(Character::isDigit)) {
        tags.set(i, "CD");
      }
    }
    return new TaggedSentence(words, tags);
  }
}
