package dev.lafz.parse.sentence;

import dev.lafz.lexicon.KeyList;
import java.util.List;
import java.util.Random;

/**
 * A tree with the tags that the parser may meet it with.
 *
 * @param taggings the right tags first, then those of fallible taggers
 */
public record TaggedTree(Tree tree, KeyList keys, List<List<String>> taggings) {
  /** Returns the sentence under one of its taggings. */
  public Sentence draw(WordTable table, Random random) {
    return new Sentence(keys, taggings.get(random.nextInt(taggings.size())), table);
  }
}
