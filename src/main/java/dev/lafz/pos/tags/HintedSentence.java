package dev.lafz.pos.tags;

import dev.lafz.Internal;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Look-up keys whose tags are only narrowed down, as in a noisy or automatically tagged corpus.
 *
 * @param tags the fine tags that each word may have; an empty set allows any
 * @param coarse likewise for the coarse tags
 * @param weight how much the sentence counts beside a gold one
 */
@Internal
public record HintedSentence(
    List<String> keys, List<Set<String>> tags, List<Set<String>> coarse, float weight) {
  /** Leaves the coarse tags open. */
  public HintedSentence(List<String> keys, List<Set<String>> tags, float weight) {
    this(keys, tags, Collections.nCopies(keys.size(), Set.of()), weight);
  }

  public static HintedSentence of(TaggedSentence keyed) {
    return keyed.coarse().isEmpty()
        ? new HintedSentence(keyed.words(), certain(keyed.tags()), 1)
        : new HintedSentence(keyed.words(), certain(keyed.tags()), certain(keyed.coarse()), 1);
  }

  private static List<Set<String>> certain(List<String> tags) {
    return tags.stream().map(Set::of).toList();
  }
}
