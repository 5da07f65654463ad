package dev.lafz.ner;

import dev.lafz.Internal;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.KeyList;
import dev.lafz.model.Manifest;
import dev.lafz.model.ModelFile;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelStore;
import dev.lafz.ner.chain.ChainRecognizer;
import dev.lafz.ner.names.EntityModel;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.ner.published.MukundRecognizer;
import dev.lafz.ner.span.SpanRecognizer;
import dev.lafz.ner.span.SpanTrainer;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Edition;
import dev.lafz.text.Fingerprint;
import dev.lafz.text.IntList;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds names in tokenized text. Tokens may be of any level, and an entity never cuts one.
 * Immutable and thread-safe.
 *
 * <pre>{@code EntityRecognizer.shipped().find(List.of("وہ", "لاہور", "میں", "ہے"))}</pre>
 */
public final class EntityRecognizer {
  private static final String TASK = "entities";
  private static final String DEFAULT = "default";
  private static final String ONE_STAGE = "mukund-one-stage";
  private static final String TWO_STAGE = "mukund-two-stage";
  private static final String BOOTSTRAP = "mukund-bootstrap";
  private static final String RULES = "mukund-rules";
  private static final ModelStore<EntityRecognizer> STORE =
      new ModelStore<>(
          TASK,
          (manifest, in) -> {
            String method = checked(manifest.method());
            return new EntityRecognizer(
                method,
                method.equals(DEFAULT)
                    ? readDefault(in)
                    : MukundRecognizer.read(in, method.equals(RULES)),
                Gazetteer.NONE,
                in.edition());
          });

  private final String method;
  private final EntityModel model;
  private final Gazetteer gazetteer;
  private final Edition edition;

  private EntityRecognizer(String method, EntityModel model, Gazetteer gazetteer, Edition edition) {
    this.edition = edition;
    this.method = method;
    this.model = model;
    this.gazetteer = gazetteer;
  }

  private static EntityModel readDefault(ModelInput in) {
    return in.edition() == Edition.FIRST ? ChainRecognizer.read(in) : SpanRecognizer.read(in);
  }

  /** Returns the default recognizer of persons, locations and organizations. */
  public static EntityRecognizer shipped() {
    return STORE.shipped(TASK);
  }

  /** Returns the shipped model of one of the {@link #methods}. */
  public static EntityRecognizer shipped(String method) {
    return switch (checked(method)) {
      case DEFAULT -> shipped();
      case ONE_STAGE -> STORE.shipped("entities-one-stage");
      case TWO_STAGE -> STORE.shipped("entities-two-stage");
      default -> STORE.shipped("entities-bootstrap").withRules(checked(method).equals(RULES));
    };
  }

  /** Returns the names of the methods. */
  public static List<String> methods() {
    return List.of(DEFAULT, ONE_STAGE, TWO_STAGE, BOOTSTRAP, RULES);
  }

  private static String checked(String method) {
    return methods().stream()
        .filter(method::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown recognizer '"
                        + method
                        + "'; choose from "
                        + String.join(", ", methods())));
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} location. */
  public static EntityRecognizer load(String location) throws IOException {
    return STORE.load(location);
  }

  /** Trains one of the {@link #methods}. */
  @Internal
  public static EntityRecognizer train(String method, EntityTrainingData data, Progress progress) {
    String name = checked(method);
    List<EntitySentence> opened = data.sentences().stream().map(EntitySentence::opened).toList();
    EntityModel model =
        name.equals(DEFAULT)
            ? SpanTrainer.train(opened, data.unlabelled(), data.lists(), progress)
            : name.equals(ONE_STAGE)
                ? MukundRecognizer.trainOneStage(opened, progress)
                : MukundRecognizer.train(
                    data, opened, !name.equals(TWO_STAGE), name.equals(RULES), progress);
    return new EntityRecognizer(name, model, Gazetteer.NONE, Edition.CURRENT);
  }

  /** Writes the model, noting in it what {@code data} it was trained on. */
  @Internal
  public void save(Path file, String data) throws IOException {
    ModelFile.save(file, new Manifest(TASK, method, data, edition), model::write);
  }

  /**
   * Returns a copy of a bootstrapped recognizer with its last step, the rules, switched on or off.
   */
  @Internal
  public EntityRecognizer withRules(boolean on) {
    return new EntityRecognizer(
        on ? RULES : BOOTSTRAP, ((MukundRecognizer) model).withRules(on), gazetteer, edition);
  }

  /** Returns a copy that also finds a user's names. */
  public EntityRecognizer with(Gazetteer names) {
    return new EntityRecognizer(method, model, names, edition);
  }

  /** Returns the entities of one sentence, in order. */
  public List<Entity> find(List<String> words) {
    return findInDocument(List.of(words)).get(0);
  }

  /** Returns the entities of each sentence; what is clear in one sentence helps in the others. */
  public List<List<Entity>> findInDocument(List<List<String>> sentences) {
    List<KeyList> document = new ArrayList<>(sentences.size());
    List<IntList> tokenOfPiece = new ArrayList<>(sentences.size());
    for (List<String> words : sentences) {
      IntList tokens = new IntList(words.size() + 4);
      document.add(open(Keys.keys(words, edition), tokens));
      tokenOfPiece.add(tokens);
    }
    List<List<Entity>> found = model.find(document);
    return IntStream.range(0, sentences.size())
        .mapToObj(
            s -> overTokens(gazetteer.overrule(document.get(s), found.get(s)), tokenOfPiece.get(s)))
        .toList();
  }

  /** Models see morphemes, whatever the tokens are; {@code tokens} notes where each came from. */
  private KeyList open(KeyList words, IntList tokens) {
    KeyList keys = new KeyList(words.size() + 4);
    for (int token = 0; token < words.size(); token++) {
      long print = words.print(token);
      if (Fingerprint.isExact(print) && !model.mayRunTogether(print)) {
        keys.addExact(print);
      } else {
        morphemes(words.get(token)).forEach(keys::add);
      }
      while (tokens.size() < keys.size()) {
        tokens.add(token);
      }
    }
    return keys;
  }

  private List<String> morphemes(String key) {
    int cut = key.indexOf(Script.ZWNJ) < 0 ? model.runTogetherAt(key) : 0;
    return cut > 0 ? List.of(key.substring(0, cut), key.substring(cut)) : Keys.pieces(key);
  }

  /** Widens entities to whole tokens; of two that then share a token, the first stays. */
  private static List<Entity> overTokens(List<Entity> entities, IntList tokens) {
    List<Entity> widened = new ArrayList<>(entities.size());
    for (Entity entity : entities) {
      Entity whole =
          new Entity(tokens.get(entity.from()), tokens.get(entity.to() - 1) + 1, entity.type());
      if (widened.isEmpty() || !widened.get(widened.size() - 1).overlaps(whole)) {
        widened.add(whole);
      }
    }
    return Collections.unmodifiableList(widened);
  }
}
