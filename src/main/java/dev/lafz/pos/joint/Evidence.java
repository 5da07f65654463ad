package dev.lafz.pos.joint;

import dev.lafz.learn.Features;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordCounts;
import java.util.Locale;

/**
 * What the lexicon says of a word. These features are summed into the tagger's dictionary, so they
 * cost nothing at run time, and no stored model depends on them.
 */
final class Evidence {
  private static final int WORD = 1;
  private static final int CLUSTER = 2;
  private static final int CLUSTER_AND_LAST_LETTER = 3;
  private static final int FREQUENCY_AND_LENGTH = 4;
  private static final int TRAIT = 5;

  private static final int GRAINS = 4;
  private static final int COMMON = 5;

  private final WordClasses classes;

  Evidence(Lexicon lexicon) {
    classes = lexicon.classes();
  }

  Vocabulary words() {
    return classes.words();
  }

  /** Returns a word's cluster at a grain from 0 to 3; 0 if it has none. */
  int cluster(String key, int grain) {
    return classes.cluster(classes.words().id(WordCounts.placeholder(key)), grain);
  }

  int[] features(String key) {
    int id = classes.words().id(key);
    return Features.collect(
        out -> {
          out.add(WORD, key.toLowerCase(Locale.ROOT).hashCode());
          if (classes.cluster(id, 0) > 0) {
            for (int grain = 0; grain < GRAINS; grain++) {
              out.add(CLUSTER, grain, classes.cluster(id, grain));
            }
            out.add(CLUSTER_AND_LAST_LETTER, classes.cluster(id, 0), Vocabulary.suffixHash(key, 1));
            out.add(FREQUENCY_AND_LENGTH, classes.frequency(id) / 2, Math.min(7, key.length()));
          }
          classes.forEachTrait(
              id, trait -> out.add(TRAIT, trait, classes.frequency(id) > COMMON ? 1 : 0));
        });
  }
}
