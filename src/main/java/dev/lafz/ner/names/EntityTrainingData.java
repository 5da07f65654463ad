package dev.lafz.ner.names;

import dev.lafz.Internal;
import dev.lafz.pos.tags.TaggedSentence;
import java.util.List;

/**
 * What recognizers learn from.
 *
 * @param tagged a CLE-tagged corpus for the published methods; if empty, they start from the
 *     shipped CRF
 * @param unlabelled sentences of keys with no joints, in which the default method looks for more
 *     names
 */
@Internal
public record EntityTrainingData(
    List<EntitySentence> sentences,
    NameLists lists,
    List<TaggedSentence> tagged,
    List<List<String>> unlabelled) {
  public EntityTrainingData(
      List<EntitySentence> sentences, NameLists lists, List<TaggedSentence> tagged) {
    this(sentences, lists, tagged, List.of());
  }

  /** Pairs the documents of a user's corpus with the built-in lists and the user's own. */
  public static EntityTrainingData of(
      List<List<EntitySentence>> documents, List<List<String>> ownLists) {
    return new EntityTrainingData(
        documents.stream().flatMap(List::stream).toList(),
        NameLists.builtInAnd(ownLists),
        List.of());
  }

  public EntityTrainingData with(List<EntitySentence> others) {
    return new EntityTrainingData(others, lists, tagged, unlabelled);
  }
}
