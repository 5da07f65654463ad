package dev.lafz.pos.tags;

import dev.lafz.Internal;
import dev.lafz.normalize.Keys;
import java.util.List;

/** Words with a tag each. */
@Internal
public record TaggedSentence(List<String> words, List<String> tags) {
  public TaggedSentence {
    if (words.size() != tags.size()) {
      throw new IllegalArgumentException(words.size() + " words but " + tags.size() + " tags");
    }
    words = List.copyOf(words);
    tags = List.copyOf(tags);
  }

  public int size() {
    return words.size();
  }

  /** Returns the same sentence with each word replaced by its look-up key. */
  public TaggedSentence keyed() {
    return new TaggedSentence(words.stream().map(Keys::key).toList(), tags);
  }
}
