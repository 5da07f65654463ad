package dev.lafz.ner.published;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.pos.tags.TagLexicon;
import dev.lafz.pos.tags.TaggedSentence;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's tagger: a CRF that sees whole words, one at a time, and nothing of their spelling.
 */
public record UnigramTagger(List<String> tagset, LinearModel weights) implements WordTagger {
  private static final CrfTrainer.Settings SETTINGS = new CrfTrainer.Settings(12, 0.1, 0.1, 0, 1);

  /** Trains on sentences of look-up keys. */
  public static UnigramTagger train(List<TaggedSentence> corpus, Progress progress) {
    TagLexicon lexicon = TagLexicon.of(corpus);
    List<Example> examples =
        corpus.stream()
            .map(
                sentence ->
                    Example.of(
                        MukundFeatures.of(sentence.words(), List.of()),
                        lexicon.indexes(sentence.tags()),
                        1))
            .toList();
    return new UnigramTagger(
        lexicon.tagset(), CrfTrainer.train(examples, lexicon.tags(), SETTINGS, progress));
  }

  static UnigramTagger read(ModelInput in) {
    List<String> tagset = in.readStrings();
    return new UnigramTagger(tagset, LinearModel.read(in, tagset.size()));
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(tagset);
    weights.write(out);
  }

  @Override
  public List<String> tag(List<String> keys) {
    return Arrays.stream(MukundFeatures.decode(weights, keys, List.of()))
        .mapToObj(tagset::get)
        .toList();
  }
}
