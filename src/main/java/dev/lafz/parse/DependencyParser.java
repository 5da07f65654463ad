package dev.lafz.parse;

import dev.lafz.Internal;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.model.Manifest;
import dev.lafz.model.ModelFile;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelStore;
import dev.lafz.normalize.Keys;
import dev.lafz.parse.label.Label;
import dev.lafz.parse.label.Labeller;
import dev.lafz.parse.label.Lowering;
import dev.lafz.parse.search.HeadFinder;
import dev.lafz.parse.search.SearchTrainer;
import dev.lafz.parse.sentence.Mistagger;
import dev.lafz.parse.sentence.Sentence;
import dev.lafz.parse.sentence.TaggedTree;
import dev.lafz.parse.sentence.Tree;
import dev.lafz.parse.sentence.WordTable;
import dev.lafz.pos.PosTag;
import dev.lafz.text.Edition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds the dependency tree of a tagged sentence. Any words give a tree with one root, in time
 * linear in their number. Only the coarse tags are read, so they may come from any tagger that
 * gives UD's. Immutable and thread-safe.
 *
 * <pre>{@code
 * List<String> words = List.of("بارش", "رک", "گئی", "۔");
 * DependencyParser.shipped().parse(words, PosTagger.shipped().tag(words))
 * }</pre>
 */
public final class DependencyParser {
  private static final String TASK = "trees";
  private static final String METHOD = "default";
  private static final ModelStore<DependencyParser> STORE =
      new ModelStore<>(TASK, (manifest, in) -> read(in));

  private final WordTable table;
  private final HeadFinder finder;
  private final Labeller labeller;
  private final Lowering lowering;
  private final Edition edition;

  private DependencyParser(
      WordTable table, HeadFinder finder, Labeller labeller, Lowering lowering, Edition edition) {
    this.table = table;
    this.finder = finder;
    this.labeller = labeller;
    this.lowering = lowering;
    this.edition = edition;
  }

  /** Returns the default parser. */
  public static DependencyParser shipped() {
    return STORE.shipped(TASK);
  }

  /** Returns the shipped model of one of the {@link #methods}. */
  public static DependencyParser shipped(String method) {
    if (!METHOD.equalsIgnoreCase(method)) {
      throw new IllegalArgumentException(
          "unknown method '" + method + "' for trees; choose from " + METHOD);
    }
    return shipped();
  }

  /** Returns the names of the methods. */
  public static List<String> methods() {
    return List.of(METHOD);
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} location. */
  public static DependencyParser load(String location) throws IOException {
    return STORE.load(location);
  }

  /** Trains a parser, which gives the relations that the trees have. */
  @Internal
  public static DependencyParser train(List<Tree> trees, Progress progress) {
    WordTable table = WordTable.learn(trees, Lexicon.shipped());
    List<TaggedTree> examples = Mistagger.examples(trees, table);
    HeadFinder finder = SearchTrainer.train(examples, table, progress);
    return new DependencyParser(
        table,
        finder,
        Labeller.train(examples, table, progress),
        Lowering.train(examples, table, finder.leafTags()),
        Edition.CURRENT);
  }

  private static DependencyParser read(ModelInput in) {
    return new DependencyParser(
        WordTable.read(in),
        HeadFinder.read(in),
        Labeller.read(in),
        Lowering.read(in),
        in.edition());
  }

  /** Writes the model, noting in it what {@code data} it was trained on. */
  @Internal
  public void save(Path file, String data) throws IOException {
    ModelFile.save(
        file,
        new Manifest(TASK, METHOD, data, edition),
        out -> {
          table.write(out);
          finder.write(out);
          labeller.write(out);
          lowering.write(out);
        });
  }

  /** Returns the relations that this parser can give, sorted. */
  public List<String> relations() {
    return labeller.relations();
  }

  /**
   * Returns the arc of each word of a sentence. A word whose coarse tag is missing or not one of
   * UD's is taken to have the tag that it usually has.
   *
   * @throws IllegalArgumentException if there is not one tag for each word
   */
  public List<Arc> parse(List<String> words, List<PosTag> tags) {
    if (words.size() != tags.size()) {
      throw new IllegalArgumentException(words.size() + " words have " + tags.size() + " tags");
    }
    String[] coarse = new String[tags.size()];
    for (int i = 0; i < coarse.length; i++) {
      coarse[i] = tags.get(i).coarse();
    }
    Sentence sentence = new Sentence(Keys.keys(words, edition), Arrays.asList(coarse), table);
    int[] heads = finder.heads(sentence);
    Label[] labels = labeller.labels(sentence, heads);
    lowering.lower(sentence, heads, labels, finder.leafTags());
    Arc[] arcs = new Arc[heads.length];
    for (int i = 0; i < arcs.length; i++) {
      arcs[i] = new Arc(heads[i] + 1, labels[i].relation());
    }
    return Collections.unmodifiableList(Arrays.asList(arcs));
  }
}
