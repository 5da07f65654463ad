package dev.lafz.lab.task;

import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lab.eval.Layer;
import dev.lafz.lab.eval.PosReports;
import dev.lafz.lab.eval.PosScores;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.TaggerTrials;
import dev.lafz.lab.experiment.UnltSizes;
import dev.lafz.lab.recipe.PosRecipe;
import dev.lafz.lab.recipe.PublishedPosRecipe;
import dev.lafz.learn.Fold;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.TagMapping;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Trains and measures taggers. */
final class TagLab extends Lab<PosTagger> {
  private static final List<String> USUAL =
      List.of(Task.DEFAULT_METHOD, "CRF", "MEn-Suf-MA", "T-HMM-KN-Suf-MA", "BL-MFT");
  private static final int USUAL_FOLDS = 5;

  private static final Flag<TaggedCorpus.Column> COLUMN =
      Flag.of(
          "--column",
          "xpos|upos|both",
          TaggedCorpus.Column.class,
          "The tag column of CoNLL-U files (default: xpos). With both, the default method learns the two, and XPOS is scored.");
  private static final Flag<String> MAPPING =
      Flag.of(
          "--mapping",
          "FILE",
          String.class,
          "Lines of TAG=POS_NOUN that map your tags to DKPro types; stored in the model.");
  private static final Flag<Integer> FOLDS =
      Flag.of("--folds", "K", Integer.class, "Cross-validate in K folds (default: 5).");
  private static final Flag<Path> TEST =
      Flag.of("--test", "FILE", Path.class, "Test on this file instead of cross-validating.");
  private static final Flag<Integer> SIZES =
      Flag.ofList(
          "--sizes",
          "PERCENT",
          Integer.class,
          "Shares of the training data, for learning curves and the ANOVA.");
  private static final Flag<String> BOOTSTRAP =
      Flag.ofList(
          "--bootstrap",
          "METHOD",
          String.class,
          "The two taggers to test against each other (default: the best two).");

  TagLab() {
    super(Tasks.POS, Layer.XPOS, Layer.UPOS);
  }

  @Override
  public Usage training() {
    return new Usage(
        "A tagger. A corpus is CoNLL-U, word-tab-tag or word/TAG, in any tagset.", MAPPING, COLUMN);
  }

  @Override
  public Trained<PosTagger> rebuild(String method, Request request) throws IOException {
    UnaryOperator<PosTagger> mapped = mapping(request);
    if (!method.equals(Task.DEFAULT_METHOD)) {
      return new Trained<>(
          mapped.apply(PublishedPosRecipe.train(method, request.data(), request.progress())),
          PublishedPosRecipe.data(method));
    }
    return new Trained<>(
        mapped.apply(PosRecipe.train(request.data(), request.progress())), PosRecipe.DATA);
  }

  @Override
  public PosTagger train(String method, Request request) throws IOException {
    return mapping(request)
        .apply(PosTagger.train(method, corpus(request), List.of(), request.progress()));
  }

  /** Reads the mapping at once, so that a bad one does not cost a training. */
  private static UnaryOperator<PosTagger> mapping(Request request) throws IOException {
    Optional<String> file = request.get(MAPPING);
    if (file.isEmpty()) {
      return UnaryOperator.identity();
    }
    TagMapping mapping = TagMapping.load(file.get());
    return tagger -> tagger.with(mapping);
  }

  private static TaggedCorpus.Column column(Request request) {
    return request.get(COLUMN).orElse(TaggedCorpus.Column.XPOS);
  }

  private static List<TaggedSentence> corpus(Request request) throws IOException {
    return request.read(file -> TaggedCorpus.read(file, column(request)));
  }

  @Override
  public Usage evaluation() {
    return new Usage(
        "A tagger on gold tokens: accuracy on known and unknown words, scores per tag and the confusion matrix.",
        COLUMN);
  }

  @Override
  public void evaluate(PosTagger tagger, Request request, Report report) throws IOException {
    Map<String, PosScores> scores =
        request.isPublic()
            ? PosReports.onPublicData(tagger, request.data())
            : Map.of("corpus", onCorpus(tagger, request));
    Map.Entry<String, PosScores> first = scores.entrySet().iterator().next();
    report
        .add(PosReports.summary(scores))
        .add(PosReports.byTag(first.getKey(), first.getValue()))
        .add(PosReports.confusions(first.getKey(), first.getValue()), Report.Plot.SHADES);
  }

  /** UPOS is compared with the coarse tags, unless it is what the tagger learnt as its own. */
  private static PosScores onCorpus(PosTagger tagger, Request request) throws IOException {
    List<TaggedSentence> gold = corpus(request);
    List<String> tags = gold.stream().flatMap(sentence -> sentence.tags().stream()).toList();
    boolean coarse =
        column(request) == TaggedCorpus.Column.UPOS
            && 2 * tags.stream().filter(tagger.tagset()::contains).count() < tags.size();
    return PosScores.of(tagger, gold, coarse ? PosTag::coarse : PosTag::fine);
  }

  @Override
  public Usage comparison() {
    return new Usage(
        "One shipped tagger of each family on the public test sets, or with '--taggers all' every one. With a corpus, --folds, --test or --sizes it trains them instead: cross-validation, learning curves, two-way ANOVA and a paired bootstrap.",
        FOLDS,
        TEST,
        SIZES,
        BOOTSTRAP,
        COLUMN);
  }

  @Override
  public void compare(List<String> chosen, Request request, Report report) throws IOException {
    List<String> pair = methods(request.all(BOOTSTRAP), request);
    List<Integer> sizes = request.all(SIZES);
    Optional<Integer> folds = request.get(FOLDS);
    Optional<Path> test = request.get(TEST);
    request.require(pair.isEmpty() || pair.size() == 2, "--bootstrap takes two different taggers");
    request.require(
        sizes.stream().allMatch(size -> size > 0 && size <= 100),
        "--sizes takes percentages from 1 to 100");
    request.require(folds.isEmpty() || test.isEmpty(), "choose either --folds or --test");
    if (request.isPublic() && folds.isEmpty() && test.isEmpty() && sizes.isEmpty()) {
      Map<String, PosTagger> taggers = request.models(task(), chosen.isEmpty() ? USUAL : chosen);
      pair.forEach(method -> taggers.put(method, PosTagger.shipped(method)));
      PosReports.compareOnPublicData(taggers, pair, request.data(), report, request.progress());
      return;
    }
    List<String> methods =
        chosen.equals(List.of("all"))
            ? task().methods()
            : chosen.isEmpty() ? USUAL : methods(chosen, request);
    List<TaggedSentence> sentences =
        request.isPublic()
            ? new UnltPosCorpus(request.data()).magazine(Part.TRAIN)
            : corpus(request);
    new TaggerTrials(
            Stream.concat(methods.stream(), pair.stream()).distinct().toList(),
            test.isPresent()
                ? List.of(new Fold<>(TaggedCorpus.read(test.get(), column(request)), sentences))
                : request.folds(sentences, folds.orElse(USUAL_FOLDS)),
            sizes.isEmpty() ? List.of(100) : sizes.stream().distinct().sorted().toList(),
            request.progress())
        .addTo(report, pair);
  }

  private List<String> methods(List<String> names, Request request) {
    return names.stream().map(name -> request.method(task(), name)).distinct().toList();
  }

  @Override
  public SortedMap<String, Experiment> experiments() {
    return new TreeMap<>(
        Map.of("unlt-sizes", UnltSizes::addTo, "unlt-news", PosReports::retrainedForNews));
  }
}
