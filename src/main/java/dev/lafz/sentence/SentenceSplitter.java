package dev.lafz.sentence;

import dev.lafz.Internal;
import dev.lafz.learn.Progress;
import dev.lafz.model.Manifest;
import dev.lafz.model.ModelFile;
import dev.lafz.model.ModelStore;
import dev.lafz.sentence.ends.DefaultSplitter;
import dev.lafz.sentence.passage.Passage;
import dev.lafz.sentence.passage.SentenceModel;
import dev.lafz.sentence.passage.SentenceTrainingData;
import dev.lafz.sentence.published.UnltRules;
import dev.lafz.sentence.published.UnltSvm;
import dev.lafz.text.Atoms;
import dev.lafz.text.Edition;
import dev.lafz.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * Cuts a text into sentences. Every visible character ends up in exactly one, and none begins or
 * ends with a blank. Immutable and thread-safe; time and memory are linear in the text.
 *
 * <pre>{@code SentenceSplitter.shipped().split("بارش رک گئی۔بچے باہر نکلے۔")}</pre>
 */
public final class SentenceSplitter {
  private static final String TASK = "sentences";
  private static final String DEFAULT = "default";
  private static final String PUNCTUATION = "unlt-punctuation";
  private static final String RULES = "unlt-rules";
  private static final String SVM = "unlt-svm";
  private static final ModelStore<SentenceSplitter> STORE =
      new ModelStore<>(
          TASK,
          (manifest, in) ->
              make(
                  manifest.method(),
                  in.edition(),
                  () -> DefaultSplitter.read(in),
                  () -> UnltSvm.read(in)));

  private final String method;
  private final SentenceModel model;
  private final Edition edition;
  private final Unmarked unmarked;

  private SentenceSplitter(String method, SentenceModel model, Edition edition, Unmarked unmarked) {
    this.edition = edition;
    this.method = method;
    this.model = model;
    this.unmarked = unmarked;
  }

  private static SentenceSplitter make(
      String method, Edition edition, Supplier<DefaultSplitter> ends, Supplier<UnltSvm> svm) {
    String name = method.toLowerCase(Locale.ROOT);
    return new SentenceSplitter(
        name,
        switch (name) {
          case DEFAULT -> ends.get();
          case SVM -> svm.get();
          default -> rules(name);
        },
        edition,
        Unmarked.AUTO);
  }

  private static UnltRules rules(String method) {
    return switch (method) {
      case PUNCTUATION -> UnltRules.PUNCTUATION;
      case RULES -> UnltRules.RULES;
      default ->
          throw new IllegalArgumentException(
              "unknown splitter '" + method + "'; choose from " + String.join(", ", methods()));
    };
  }

  /** Returns the default splitter, with {@link Unmarked#AUTO}. */
  public static SentenceSplitter shipped() {
    return STORE.shipped(TASK);
  }

  /** Returns the shipped model of one of the {@link #methods}. */
  public static SentenceSplitter shipped(String method) {
    String name = method.toLowerCase(Locale.ROOT);
    return switch (name) {
      case DEFAULT -> shipped();
      case SVM -> STORE.shipped(TASK + "-" + SVM);
      default -> new SentenceSplitter(name, rules(name), Edition.CURRENT, Unmarked.AUTO);
    };
  }

  /** Returns the names of the methods. */
  public static List<String> methods() {
    return List.of(DEFAULT, PUNCTUATION, RULES, SVM);
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} location. */
  public static SentenceSplitter load(String location) throws IOException {
    return STORE.load(location);
  }

  /** Trains one of the {@link #methods}. */
  @Internal
  public static SentenceSplitter train(
      String method, SentenceTrainingData data, Progress progress) {
    return make(
        method,
        Edition.CURRENT,
        () -> DefaultSplitter.train(data, progress),
        () -> UnltSvm.train(data, progress));
  }

  /** Writes the model, noting in it what {@code data} it was trained on. */
  @Internal
  public void save(Path file, String data) throws IOException {
    ModelFile.save(file, new Manifest(TASK, method, data, edition), model::write);
  }

  /** Returns a copy that looks for ends without a mark as told. */
  public SentenceSplitter with(Unmarked choice) {
    return new SentenceSplitter(method, model, edition, choice);
  }

  /** Returns the sentences of a text. */
  public List<Span> split(String text) {
    return split(text, 0, text.length());
  }

  /** Returns the sentences of the zone {@code [begin, end)}, with offsets into {@code text}. */
  public List<Span> split(String text, int begin, int end) {
    Atoms atoms = Atoms.scan(text, begin, end, edition);
    List<Span> sentences = new ArrayList<>();
    BitSet starts = model.starts(new Passage(atoms), unmarked);
    starts.set(atoms.size());
    for (int from = 0, to; from < atoms.size(); from = to) {
      to = starts.nextSetBit(from + 1);
      sentences.add(new Span(atoms.begin(from), atoms.end(to - 1)));
    }
    return Collections.unmodifiableList(sentences);
  }
}
