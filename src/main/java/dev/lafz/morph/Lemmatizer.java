package dev.lafz.morph;

import dev.lafz.Internal;
import dev.lafz.learn.Progress;
import dev.lafz.model.Manifest;
import dev.lafz.model.ModelFile;
import dev.lafz.model.ModelStore;
import dev.lafz.morph.lemmas.LemmaModel;
import dev.lafz.morph.lemmas.LemmaTrainer;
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
 * Finds the dictionary form of each word of a sentence. Words may be spelled as typed. Only their
 * coarse tags are read, so any tagger's will do. Immutable and thread-safe.
 *
 * <pre>{@code Lemmatizer.shipped().lemmatize(words, PosTagger.shipped().tag(words))}</pre>
 */
public final class Lemmatizer {
  private static final String TASK = "lemmas";
  private static final String METHOD = "default";
  private static final ModelStore<Lemmatizer> STORE =
      new ModelStore<>(
          TASK,
          (manifest, in) -> {
            check(manifest.method());
            return new Lemmatizer(LemmaModel.read(in), in.edition());
          });

  private final LemmaModel model;
  private final Edition edition;

  private Lemmatizer(LemmaModel model, Edition edition) {
    this.model = model;
    this.edition = edition;
  }

  /** Returns the default lemmatizer. */
  public static Lemmatizer shipped() {
    return STORE.shipped(TASK);
  }

  /** Returns the shipped model of one of the {@link #methods}. */
  public static Lemmatizer shipped(String method) {
    check(method);
    return shipped();
  }

  private static void check(String method) {
    if (!METHOD.equalsIgnoreCase(method)) {
      throw new IllegalArgumentException("unknown lemmatizer '" + method + "'; choose " + METHOD);
    }
  }

  /** Returns the names of the methods. */
  public static List<String> methods() {
    return List.of(METHOD);
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} location. */
  public static Lemmatizer load(String location) throws IOException {
    return STORE.load(location);
  }

  /** Trains on sentences whose words' values are their lemmas. */
  @Internal
  public static Lemmatizer train(List<List<Analysis>> corpus, Progress progress) {
    return new Lemmatizer(LemmaTrainer.train(corpus, progress), Edition.CURRENT);
  }

  /** Writes the model, noting in it what {@code data} it was trained on. */
  @Internal
  public void save(Path file, String data) throws IOException {
    ModelFile.save(file, new Manifest(TASK, METHOD, data, edition), model::write);
  }

  /**
   * Returns each word's lemma, in standard letters and with ZWNJ at its joints. Whatever is not
   * Urdu is its own lemma.
   *
   * @throws IllegalArgumentException unless there are as many tags as words
   */
  public List<String> lemmatize(List<String> words, List<PosTag> tags) {
    return Collections.unmodifiableList(
        Arrays.asList(model.lemmas(words, Keys.keys(words, edition), Category.of(words, tags))));
  }
}
