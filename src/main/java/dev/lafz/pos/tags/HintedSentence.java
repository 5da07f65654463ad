package dev.lafz.pos.tags;

import dev.lafz.Internal;
import java.util.List;
import java.util.Set;

/**
 * Look-up keys whose tags are only narrowed down, as in a noisy or automatically tagged corpus.
 *
 * @param tags the tags that each word may have; an empty set allows any
 * @param weight how much the sentence counts beside a gold one
 */
@Internal
public record HintedSentence(List<String> keys, List<Set<String>> tags, float weight) {
  public static HintedSentence of(TaggedSentence keyed) {
    return new HintedSentence(keyed.words(), keyed.tags().stream().map(Set::of).toList(), 1);
  }
}
