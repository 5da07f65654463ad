package dev.lafz.pos.published;

import dev.lafz.lexicon.KeyList;
import dev.lafz.model.ModelOutput;
import dev.lafz.pos.tags.TagLexicon;
import dev.lafz.pos.tags.TagModel;
import java.util.Arrays;

/** The baseline: a word's commonest tag, and the corpus's commonest for an unknown word. */
public record MostFrequentTag(TagLexicon lexicon, int fallback) implements TagModel {
  public static MostFrequentTag of(TagLexicon lexicon) {
    int[] counts = lexicon.tagCounts(word -> true);
    return new MostFrequentTag(lexicon, lexicon.likeliest(tag -> counts[tag]));
  }

  @Override
  public int[] tag(KeyList keys) {
    return Arrays.stream(lexicon.words().ids(keys))
        .map(word -> word < 0 ? fallback : lexicon.likeliest(tag -> lexicon.count(word, tag)))
        .toArray();
  }

  @Override
  public void write(ModelOutput out) {}
}
