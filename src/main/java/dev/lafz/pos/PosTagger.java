package dev.lafz.pos;

import dev.lafz.Internal;
import dev.lafz.learn.Progress;
import dev.lafz.lexicon.KeyList;
import dev.lafz.model.Manifest;
import dev.lafz.model.ModelFile;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.model.ModelStore;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.joint.JointTagger;
import dev.lafz.pos.joint.JointTrainer;
import dev.lafz.pos.tags.CleTagset;
import dev.lafz.pos.tags.HintedSentence;
import dev.lafz.pos.tags.PosMethod;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.pos.tags.Tagger;
import dev.lafz.pos.tags.WordHint;
import dev.lafz.text.Edition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tags the words of a sentence. Words may be spelled as typed, and complex ones may be joined or
 * apart. Immutable and thread-safe.
 *
 * <pre>{@code PosTagger.shipped().tag(List.of("بارش", "رک", "گئی", "۔"))}</pre>
 */
public final class PosTagger {
  private static final String TASK = "pos";
  private static final ModelStore<PosTagger> STORE =
      new ModelStore<>(TASK, (manifest, in) -> read(manifest.method(), in));
  private static final Map<PosMethod, PosTagger> VARIANTS = new ConcurrentHashMap<>();

  private final PosMethod method;
  private final Tagger model;
  private final PosTag[] tags;
  private final List<String> tagset;
  private final Edition edition;

  /** Whether the coarse tags come from CLE's by table, so that the context rules apply. */
  private final boolean refines;

  private PosTagger(PosMethod method, Tagger model, List<PosTag> labels, Edition edition) {
    this.method = method;
    this.model = model;
    this.edition = edition;
    tags = new PosTag[labels.size()];
    Set<String> fine = new LinkedHashSet<>();
    for (int i = 0; i < tags.length; i++) {
      PosTag label = labels.get(i);
      ModelInput.check(TagMapping.isUniversal(label.coarse()), "the tag mapping is malformed");
      tags[i] = new PosTag(label.fine().intern(), label.coarse().intern());
      fine.add(label.fine());
    }
    tagset = List.copyOf(fine);
    refines =
        !model.learntCoarseTags()
            && CleTagset.covers(tagset)
            && coarseTags().equals(TagMapping.builtIn(tagset));
  }

  /** Returns the default tagger. */
  public static PosTagger shipped() {
    return STORE.shipped(TASK);
  }

  /** Returns the shipped model of one of the {@link #methods}. */
  public static PosTagger shipped(String method) {
    return VARIANTS.computeIfAbsent(
        PosMethod.of(method),
        chosen ->
            switch (chosen.family()) {
              case DEFAULT -> shipped();
              case CRF -> STORE.shipped("pos-crf");
              case MAXENT ->
                  STORE
                      .shipped(chosen.suffixes() ? "pos-maxent-suffixes" : "pos-maxent")
                      .as(chosen);
              case HMM, BASELINE -> STORE.shipped("pos-hmm").as(chosen);
            });
  }

  /** Returns another method over the same counts or weights. */
  private PosTagger as(PosMethod other) {
    return new PosTagger(other, ((CountingTagger) model).as(other), List.of(tags), edition);
  }

  /** Returns the names of the methods. */
  public static List<String> methods() {
    return PosMethod.names();
  }

  /** Loads a model from a path, a {@code file:} URL or a {@code classpath:} location. */
  public static PosTagger load(String location) throws IOException {
    return STORE.load(location);
  }

  /**
   * Trains one of the {@link #methods}. Only the default one learns from {@code hints}, and learns
   * coarse tags where the sentences have them.
   */
  @Internal
  public static PosTagger train(
      String method, List<TaggedSentence> gold, List<HintedSentence> hints, Progress progress) {
    return train(method, gold, hints, List.of(), progress);
  }

  /** Trains one of the {@link #methods}; the default one also learns from a list of words. */
  @Internal
  public static PosTagger train(
      String method,
      List<TaggedSentence> gold,
      List<HintedSentence> hints,
      List<WordHint> listed,
      Progress progress) {
    PosMethod chosen = PosMethod.of(method);
    List<TaggedSentence> keyed = gold.stream().map(TaggedSentence::keyed).toList();
    Tagger model =
        chosen.family() == PosMethod.Family.DEFAULT
            ? JointTrainer.train(keyed, hints, listed, TagMapping::builtIn, progress)
            : CountingTagger.train(chosen, keyed, progress);
    return new PosTagger(chosen, model, model.labels(), Edition.CURRENT);
  }

  /** Reads the body of a model file. */
  @Internal
  public static PosTagger read(String method, ModelInput in) {
    PosMethod chosen = PosMethod.of(method);
    Tagger model =
        chosen.family() == PosMethod.Family.DEFAULT && in.edition() != Edition.FIRST
            ? JointTagger.read(in)
            : CountingTagger.read(chosen, in);
    return new PosTagger(chosen, model, model.labels(), in.edition());
  }

  /** Writes the body of a model file. */
  @Internal
  public void write(ModelOutput out) {
    model.write(out, coarseTags());
  }

  /** Writes the model, noting in it what {@code data} it was trained on. */
  @Internal
  public void save(Path file, String data) throws IOException {
    ModelFile.save(file, new Manifest(TASK, method.name(), data, edition), this::write);
  }

  /** Returns a copy whose coarse tags follow a user's mapping. */
  public PosTagger with(TagMapping mapping) {
    return new PosTagger(
        method,
        model,
        Arrays.stream(tags)
            .map(tag -> new PosTag(tag.fine(), mapping.coarse(tag.fine(), tag.coarse())))
            .toList(),
        edition);
  }

  private List<String> coarseTags() {
    return Arrays.stream(tags).map(PosTag::coarse).toList();
  }

  /** Returns the fine tags that this tagger can give, sorted. */
  public List<String> tagset() {
    return tagset;
  }

  /**
   * Returns {@code cle} for the CLE tagset, {@code upos} for UD's and {@code custom} for others.
   */
  public String tagsetName() {
    return CleTagset.covers(tagset())
        ? "cle"
        : tagset().stream().allMatch(TagMapping::isUniversal) ? "upos" : "custom";
  }

  /** Whether a word occurred in the gold data that the tagger was trained on. */
  public boolean knows(String word) {
    return model.knows(Keys.key(word, edition));
  }

  /** Returns the tag of each word of a sentence. */
  public List<PosTag> tag(List<String> words) {
    KeyList keys = Keys.keys(words, edition);
    int[] indexes = model.tag(keys);
    PosTag[] result = new PosTag[indexes.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = tags[indexes[i]];
    }
    if (refines) {
      CleTagset.refine(keys, result);
    }
    return Collections.unmodifiableList(Arrays.asList(result));
  }

  /** Returns only the fine tags. */
  @Internal
  public List<String> fineTags(List<String> words) {
    return tag(words).stream().map(PosTag::fine).toList();
  }
}
