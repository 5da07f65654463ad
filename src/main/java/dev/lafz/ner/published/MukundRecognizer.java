package dev.lafz.ner.published;

import static java.util.Objects.requireNonNull;

import dev.lafz.learn.CrfTrainer;
import dev.lafz.learn.Example;
import dev.lafz.learn.LinearModel;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.KeyList;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.model.ModelStore;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.Bio;
import dev.lafz.ner.names.EntityModel;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.ner.names.PhraseTable;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Edition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Mukund and Srihari (2009): a CRF tagger, then a CRF over words and their tags, then rules.
 *
 * @param tagger null in the one-stage model
 */
public record MukundRecognizer(
    Bio bio,
    @Nullable WordTagger tagger,
    LinearModel weights,
    PhraseTable places,
    boolean rules,
    Edition edition)
    implements EntityModel {
  private static final CrfTrainer.Settings SETTINGS = new CrfTrainer.Settings(30, 0.05, 0.1, 0, 1);
  private static final ModelStore<MukundRecognizer> STORE =
      new ModelStore<>("entities", (manifest, in) -> read(in, false));

  /** Trains the one-stage model, which sees only words. */
  public static MukundRecognizer trainOneStage(List<EntitySentence> opened, Progress progress) {
    return train(opened, sentence -> List.of(), null, List.of(), progress);
  }

  /**
   * Trains the two-stage model, or with {@code bootstrap} the four-stage one. Data without a tagged
   * corpus starts from the tagger of the shipped two-stage model.
   */
  public static MukundRecognizer train(
      EntityTrainingData data,
      List<EntitySentence> opened,
      boolean bootstrap,
      boolean rules,
      Progress progress) {
    List<TaggedSentence> corpus = data.tagged().stream().map(MukundRecognizer::opened).toList();
    WordTagger first =
        corpus.isEmpty()
            ? requireNonNull(STORE.shipped("entities-two-stage").tagger)
            : UnigramTagger.train(corpus, progress);
    if (!bootstrap) {
      return train(opened, sentence -> first.tag(sentence.words()), first, List.of(), progress);
    }
    Function<EntitySentence, TaggedSentence> corrected =
        sentence -> Bootstrap.correct(first.tag(sentence.words()), sentence);
    WordTagger second =
        UnigramTagger.train(
            Stream.concat(corpus.stream(), opened.stream().map(corrected)).toList(), progress);
    return train(
            opened,
            corrected.andThen(TaggedSentence::tags),
            second,
            data.lists().places(),
            progress)
        .withRules(rules);
  }

  private static MukundRecognizer train(
      List<EntitySentence> opened,
      Function<EntitySentence, List<String>> tags,
      @Nullable WordTagger tagger,
      List<String> places,
      Progress progress) {
    Bio bio = Bio.of(opened);
    List<Example> examples =
        opened.stream()
            .map(
                sentence ->
                    bio.example(
                        sentence, MukundFeatures.of(sentence.words(), tags.apply(sentence))))
            .toList();
    return new MukundRecognizer(
        bio,
        tagger,
        CrfTrainer.train(examples, bio.labels(), SETTINGS, progress),
        MukundRules.table(places),
        false,
        Edition.CURRENT);
  }

  /** Recognizers see morphemes, so each part of a complex word gets the word's tag. */
  public static TaggedSentence opened(TaggedSentence sentence) {
    List<String> keys = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (int i = 0; i < sentence.size(); i++) {
      keys.addAll(Keys.pieces(Keys.key(sentence.words().get(i))));
      tags.addAll(Collections.nCopies(keys.size() - tags.size(), sentence.tags().get(i)));
    }
    return new TaggedSentence(keys, tags);
  }

  public static MukundRecognizer read(ModelInput in, boolean rules) {
    Bio bio = new Bio(in.readStrings());
    boolean tagged = in.edition() == Edition.FIRST || in.readInt() > 0;
    return new MukundRecognizer(
        bio,
        tagged ? WordTagger.read(in) : null,
        LinearModel.read(in, bio.labels()),
        PhraseTable.read(in),
        rules,
        in.edition());
  }

  public MukundRecognizer withRules(boolean on) {
    return new MukundRecognizer(bio, tagger, weights, places, on, edition);
  }

  @Override
  public void write(ModelOutput out) {
    out.writeStrings(bio.types());
    if (edition != Edition.FIRST) {
      out.writeInt(tagger == null ? 0 : 1);
    }
    if (tagger != null) {
      tagger.write(out);
    }
    weights.write(out);
    places.write(out);
  }

  @Override
  public List<List<Entity>> find(List<KeyList> document) {
    return document.stream().map(this::label).toList();
  }

  /** Returns the entities of a sentence of look-up keys. */
  public List<Entity> label(List<String> sentence) {
    List<String> tags = tagger == null ? List.of() : tagger.tag(sentence);
    List<String> keys = List.copyOf(sentence);
    List<Entity> found = bio.entities(MukundFeatures.decode(weights, keys, tags));
    return rules ? MukundRules.apply(new TaggedSentence(keys, tags), found, places) : found;
  }
}
