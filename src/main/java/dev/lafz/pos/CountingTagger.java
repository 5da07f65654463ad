package dev.lafz.pos;

import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.KeyList;
import dev.lafz.lexicon.PairTable;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.pos.chain.ChainTagger;
import dev.lafz.pos.published.HmmTagger;
import dev.lafz.pos.published.MaxEntTagger;
import dev.lafz.pos.published.MostFrequentTag;
import dev.lafz.pos.tags.PosMethod;
import dev.lafz.pos.tags.TagLexicon;
import dev.lafz.pos.tags.TagModel;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.pos.tags.Tagger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A tagger of one tagset that keeps its corpus's counts: every method but the default, and the
 * default as files of format 1 hold it.
 */
record CountingTagger(TagLexicon lexicon, List<String> coarse, TagModel model) implements Tagger {
  CountingTagger {
    ModelInput.check(coarse.size() == lexicon.tags(), "the tag mapping is malformed");
  }

  static CountingTagger train(PosMethod method, List<TaggedSentence> keyed, Progress progress) {
    TagLexicon lexicon = TagLexicon.of(keyed);
    return new CountingTagger(
        lexicon,
        TagMapping.builtIn(lexicon.tagset()),
        switch (method.family()) {
          case DEFAULT, CRF -> ChainTagger.train(lexicon, keyed, progress);
          case BASELINE -> MostFrequentTag.of(lexicon);
          case HMM -> HmmTagger.train(method, lexicon, keyed);
          case MAXENT -> MaxEntTagger.train(method, lexicon, keyed, progress);
        });
  }

  static CountingTagger read(PosMethod method, ModelInput in) {
    TagLexicon lexicon = TagLexicon.read(in);
    return new CountingTagger(
        lexicon,
        in.readStrings(),
        switch (method.family()) {
          case DEFAULT, CRF -> ChainTagger.read(in, lexicon);
          case BASELINE -> MostFrequentTag.of(lexicon);
          case HMM -> new HmmTagger(method, lexicon, PairTable.read(in, Integer.MAX_VALUE));
          case MAXENT -> MaxEntTagger.of(method, lexicon, LinearModel.read(in, lexicon.tags()));
        });
  }

  /** Returns another method over the same counts or weights. */
  CountingTagger as(PosMethod other) {
    return new CountingTagger(
        lexicon,
        coarse,
        model instanceof MaxEntTagger maxEnt
            ? MaxEntTagger.of(other, lexicon, maxEnt.weights())
            : other.family() == PosMethod.Family.HMM
                ? ((HmmTagger) model).as(other)
                : MostFrequentTag.of(lexicon));
  }

  @Override
  public List<PosTag> labels() {
    return IntStream.range(0, coarse.size())
        .mapToObj(i -> new PosTag(lexicon.tagset().get(i), coarse.get(i)))
        .toList();
  }

  @Override
  public boolean learntCoarseTags() {
    return false;
  }

  @Override
  public int[] tag(KeyList keys) {
    return model.tag(keys);
  }

  @Override
  public boolean knows(String key) {
    return lexicon.words().id(key) >= 0;
  }

  @Override
  public void write(ModelOutput out, List<String> mapped) {
    lexicon.write(out);
    out.writeStrings(mapped);
    model.write(out);
  }
}
