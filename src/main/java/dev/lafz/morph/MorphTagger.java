package dev.lafz.morph;

import dev.lafz.Internal;
import dev.lafz.learn.Progress;
import dev.lafz.model.Manifest;
import dev.lafz.model.ModelFile;
import dev.lafz.model.ModelStore;
import dev.lafz.morph.features.FeatureModel;
import dev.lafz.morph.features.FeatureTrainer;
import dev.lafz.morph.words.Analysis;
import dev.lafz.morph.words.Category;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.PosTag;
import dev.lafz.text.Edition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds the gender, number, case and other morphological features of a sentence's words. Words may
 * be spelled as typed. Only their coarse tags are read, so any tagger's will do. Immutable and
 * thread-safe.
 *
 * <pre>{@code MorphTagger.shipped().features(words, PosTagger.shipped().tag(words))}</pre>
 */
public final class MorphTagger {
  private static final String TASK = "features";
  private static final String METHOD = "default";
  private static final ModelStore<MorphTagger> STORE =
      new ModelStore<>(
          TASK,
          (manifest, in) -> {
            check(manifest.method());
            return new MorphTagger(FeatureModel.read(in), in.edition());
          });

  private final FeatureModel model;
  private final Edition edition;

  private MorphTagger(FeatureModel model, Edition edition) {
    this.model = model;
    this.edition = edition;
  }

  /** Returns the default feature tagger. */
  public static MorphTagger shipped() {
    return STORE.shipped(TASK);
  }

  /** Returns the shipped model of one of the {@link #methods}. */
  public static MorphTagger shipped(String method) {
    check(method);
    return shipped();
  }

  private static void check(String method) {
    if (!METHOD.equalsIgnoreCase(method)) {
      throw new IllegalArgumentException(
          "unknown feature tagger '" + method + "'; choose " + METHOD);
    }
  }

  /** Returns the names of the methods. */
  public static List<String> methods() {
    return List.of(METHOD);
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} location. */
  public static MorphTagger load(String location) throws IOException {
    return STORE.load(location);
  }

  /**
   * Trains on sentences whose words' values are their features, and on listed words whose value is
   * one of their features.
   */
  @Internal
  public static MorphTagger train(
      List<List<Analysis>> corpus, List<Analysis> listed, Progress progress) {
    return new MorphTagger(FeatureTrainer.train(corpus, listed, progress), Edition.CURRENT);
  }

  /** Writes the model, noting in it what {@code data} it was trained on. */
  @Internal
  public void save(Path file, String data) throws IOException {
    ModelFile.save(file, new Manifest(TASK, METHOD, data, edition), model::write);
  }

  /**
   * Returns each word's features in UD's notation, such as {@code Case=Nom|Gender=Fem|Number=Sing};
   * an underscore if it has none.
   *
   * @throws IllegalArgumentException unless there are as many tags as words
   */
  public List<String> features(List<String> words, List<PosTag> tags) {
    return Collections.unmodifiableList(
        Arrays.asList(model.features(Keys.keys(words, edition), Category.of(words, tags))));
  }
}
