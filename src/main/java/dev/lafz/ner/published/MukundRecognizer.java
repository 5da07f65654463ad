package dev.lafz.ner.published;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.Features;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.learn.Viterbi;
import dev.lafz.lexicon.KeyList;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.Bio;
import dev.lafz.ner.names.EntityModel;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.ner.names.NameLists;
import dev.lafz.ner.names.PhraseTable;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.TaggedSentence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Mukund and Srihari (2009): a CRF tagger, then a CRF over words and their tags, then rules. */
public record MukundRecognizer(
    Bio bio, PosTagger tagger, LinearModel weights, PhraseTable places, boolean rules)
    implements EntityModel {
  private static final String TAGGER = "CRF";
  private static final CrfTrainer.Settings SETTINGS = new CrfTrainer.Settings(30, 0.05, 0.1, 0, 2);

  /** Trains the two-stage model, or with {@code bootstrap} the four-stage one. */
  public static MukundRecognizer train(
      EntityTrainingData data,
      List<EntitySentence> opened,
      boolean bootstrap,
      boolean rules,
      Progress progress) {
    PosTagger first =
        data.tagged().isEmpty()
            ? PosTagger.shipped(TAGGER)
            : PosTagger.train(TAGGER, data.tagged(), List.of(), progress);
    List<TaggedSentence> tagged =
        opened.stream()
            .map(
                sentence ->
                    bootstrap
                        ? Bootstrap.correct(first, sentence)
                        : new TaggedSentence(sentence.words(), first.fineTags(sentence.words())))
            .toList();
    PosTagger tagger =
        bootstrap
            ? PosTagger.train(
                TAGGER,
                Stream.concat(data.tagged().stream(), tagged.stream()).toList(),
                List.of(),
                progress)
            : first;
    Bio bio = Bio.of(opened);
    List<Example> examples = new ArrayList<>();
    for (int s = 0; s < opened.size(); s++) {
      TaggedSentence sentence = tagged.get(s);
      int[][] features = new int[sentence.size()][];
      Arrays.setAll(features, i -> Features.collect(out -> describe(sentence, i, out)));
      examples.add(bio.example(opened.get(s), features));
    }
    PhraseTable places = new NameLists(List.of(data.lists().places()), List.of()).table();
    return new MukundRecognizer(
        bio, tagger, CrfTrainer.train(examples, bio.labels(), SETTINGS, progress), places, rules);
  }

  private static void describe(TaggedSentence sentence, int index, Features out) {
    IntUnaryOperator tag =
        at -> at < 0 || at >= sentence.size() ? 0 : sentence.tags().get(at).hashCode();
    for (int at = index - 2; at <= index + 2; at++) {
      out.add(
          1, at - index, at < 0 || at >= sentence.size() ? 0 : sentence.words().get(at).hashCode());
      out.add(2, at - index, tag.applyAsInt(at));
    }
    out.add(3, tag.applyAsInt(index - 1), tag.applyAsInt(index));
    out.add(4, tag.applyAsInt(index), tag.applyAsInt(index + 1));
  }

  public static MukundRecognizer read(ModelInput in, boolean rules) {
    Bio bio = new Bio(in.readStrings());
    return new MukundRecognizer(
        bio,
        PosTagger.read(TAGGER, in),
        LinearModel.read(in, bio.labels()),
        PhraseTable.read(in),
        rules);
  }

  public MukundRecognizer withRules(boolean on) {
    return new MukundRecognizer(bio, tagger, weights, places, on);
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(bio.types());
    tagger.write(out);
    weights.write(out);
    places.write(out);
  }

  @Override
  public List<List<Entity>> find(List<KeyList> document) {
    return document.stream().map(this::label).toList();
  }

  private List<Entity> label(List<String> keys) {
    TaggedSentence sentence = new TaggedSentence(keys, tagger.fineTags(keys));
    Viterbi viterbi = new Viterbi(weights, keys.size());
    LinearModel.Scores scores = weights.newScores();
    for (int i = 0; i < keys.size(); i++) {
      describe(sentence, i, scores.clear());
      viterbi.offerAll(scores);
      viterbi.advance();
    }
    List<Entity> found = bio.entities(viterbi.finish());
    return rules ? MukundRules.apply(sentence, found, places) : found;
  }
}
