package dev.lafz.pos.tags;

import dev.lafz.Internal;
import dev.lafz.normalize.Keys;
import java.util.List;

/**
 * Words with a tag each.
 *
 * @param coarse each word's UD tag besides, or nothing if the corpus has one tagset
 */
@Internal
public record TaggedSentence(List<String> words, List<String> tags, List<String> coarse) {
  public TaggedSentence {
    if (words.size() != tags.size() || (!coarse.isEmpty() && coarse.size() != tags.size())) {
      throw new IllegalArgumentException(words.size() + " words but " + tags.size() + " tags");
    }
    words = List.copyOf(words);
    tags = List.copyOf(tags);
    coarse = List.copyOf(coarse);
  }

  public TaggedSentence(List<String> words, List<String> tags) {
    this(words, tags, List.of());
  }

  public int size() {
    return words.size();
  }

  /** Returns the same sentence with each word replaced by its look-up key. */
  public TaggedSentence keyed() {
    return new TaggedSentence(words.stream().map(Keys::key).toList(), tags, coarse);
  }
}
