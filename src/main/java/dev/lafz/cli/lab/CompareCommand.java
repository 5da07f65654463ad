package dev.lafz.cli.lab;

import dev.lafz.cli.Choice;
import dev.lafz.cli.Console;
import dev.lafz.cli.Lafz;
import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lab.eval.EntityReports;
import dev.lafz.lab.eval.PosLab;
import dev.lafz.lab.eval.PosReports;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.SentenceSuite;
import dev.lafz.lab.eval.WordSuite;
import dev.lafz.lab.recipe.EntityRecipe;
import dev.lafz.learn.Fold;
import dev.lafz.learn.Progress;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code lafz compare}, with a subcommand for each task. */
@Command(description = "Measures the methods of a task side by side.")
public final class CompareCommand {
  private CompareCommand() {}

  public static CommandLine withTasks(Console console) {
    return new CommandLine(new CompareCommand())
        .addSubcommand("sentences", new Sentences(console))
        .addSubcommand("words", new Words(console))
        .addSubcommand("pos", new Pos(console))
        .addSubcommand("entities", new Entities(console));
  }

  private static <T> Map<String, T> load(
      CommandSpec spec,
      List<String> chosen,
      List<String> methods,
      Function<String, T> shipped,
      Choice.Loader<T> loader)
      throws IOException {
    Map<String, T> models = new LinkedHashMap<>();
    for (String name : chosen.isEmpty() ? methods : chosen) {
      models.put(name, Choice.of(spec, name, methods).load(shipped, loader));
    }
    return models;
  }

  private static <T> List<Fold<T>> folds(CommandSpec spec, List<T> items, int count) {
    Lafz.require(
        spec,
        count >= 2 && count <= items.size(),
        "--folds must be between 2 and the number of sentences, " + items.size());
    return IntStream.range(0, count).mapToObj(fold -> Fold.of(items, fold, count)).toList();
  }

  @Command(description = "Every sentence splitter on every set, with its speed.")
  private static final class Sentences extends ReportCommand {
    @Option(
        names = {"--splitters", "--methods"},
        split = ",",
        paramLabel = "METHOD|FILE",
        description = "What to compare (default: all shipped methods).")
    private List<String> chosen = new ArrayList<>();

    Sentences(Console console) {
      super(console);
    }

    @Override
    void fill(Report report, Progress progress) throws IOException {
      Map<String, SentenceSplitter> splitters =
          load(
              spec,
              chosen,
              SentenceSplitter.methods(),
              SentenceSplitter::shipped,
              SentenceSplitter::load);
      report.add(
          (corpus.isEmpty()
                  ? SentenceSuite.ofPublicData(data.folder())
                  : SentenceSuite.of(read(SentenceSets::read)))
              .compare(splitters, progress),
          Report.Plot.BARS);
    }
  }

  @Command(description = "Every word segmenter on every set, with its speed.")
  private static final class Words extends ReportCommand {
    @Option(
        names = {"--segmenters", "--methods"},
        split = ",",
        paramLabel = "METHOD|FILE",
        description = "What to compare (default: all shipped methods).")
    private List<String> chosen = new ArrayList<>();

    Words(Console console) {
      super(console);
    }

    @Override
    void fill(Report report, Progress progress) throws IOException {
      Map<String, WordSegmenter> segmenters =
          load(spec, chosen, WordSegmenter.methods(), WordSegmenter::shipped, WordSegmenter::load);
      report.add(
          (corpus.isEmpty()
                  ? WordSuite.ofPublicData(data.folder())
                  : WordSuite.of(read(SegmentedCorpus::read)))
              .compare(segmenters, progress),
          Report.Plot.BARS);
    }
  }

  @Command(
      description = {
        "Trains and tests taggers: cross-validation, learning curves, two-way ANOVA and a paired bootstrap.",
        "With no corpus, --folds or --sizes, prints every tagger on the two public test sets."
      },
      footer = {
        "%nExample:",
        "  lafz compare pos my.conllu --taggers CRF,MEn-Suf,T-HMM-KN-Suf --folds 5 --sizes 25,50,100 --html report.html"
      })
  private static final class Pos extends ReportCommand {
    private static final List<String> USUAL =
        List.of("default", "CRF", "MEn-Suf-MA", "T-HMM-KN-Suf-MA", "BL-MFT");
    private static final int USUAL_FOLDS = 5;

    @Option(
        names = {"--taggers", "--methods"},
        split = ",",
        paramLabel = "METHOD",
        description = "What to compare, or 'all' (default: one of each family).")
    private List<String> chosen = new ArrayList<>();

    @Option(
        names = "--folds",
        paramLabel = "K",
        description = "Cross-validate in K folds (default: 5).")
    private @Nullable Integer folds;

    @Option(
        names = "--test",
        paramLabel = "FILE",
        description = "Test on this file instead of cross-validating.")
    private @Nullable Path test;

    @Option(
        names = "--sizes",
        split = ",",
        paramLabel = "PERCENT",
        description = "Shares of the training data, for learning curves and the ANOVA.")
    private List<Integer> sizes = new ArrayList<>();

    @Option(
        names = "--bootstrap",
        split = ",",
        paramLabel = "METHOD",
        description = "The two taggers to test against each other (default: the best two).")
    private List<String> pair = new ArrayList<>();

    @Mixin private ColumnOption column;

    Pos(Console console) {
      super(console);
    }

    @Override
    void fill(Report report, Progress progress) throws IOException {
      boolean published = corpus.isEmpty() && folds == null && test == null && sizes.isEmpty();
      List<String> two = names(pair);
      boolean all = chosen.equals(List.of("all")) || (chosen.isEmpty() && published);
      List<String> methods =
          Stream.concat(
                  (all ? PosTagger.methods() : chosen.isEmpty() ? USUAL : names(chosen)).stream(),
                  two.stream())
              .distinct()
              .toList();
      Lafz.require(
          spec, pair.isEmpty() || two.size() == 2, "--bootstrap takes two different taggers");
      Lafz.require(
          spec,
          sizes.stream().allMatch(size -> size > 0 && size <= 100),
          "--sizes takes percentages from 1 to 100");
      Lafz.require(spec, folds == null || test == null, "choose either --folds or --test");
      if (published) {
        PosReports.compareOnPublicData(methods, two, data.folder(), report, progress);
        return;
      }
      List<TaggedSentence> sentences =
          corpus.isEmpty()
              ? new UnltPosCorpus(data.folder()).magazine(Part.TRAIN)
              : read(column::read);
      List<Fold<TaggedSentence>> splits =
          test != null
              ? List.of(new Fold<>(column.read(test), sentences))
              : folds(spec, sentences, folds != null ? folds : USUAL_FOLDS);
      new PosLab(
              methods,
              splits,
              sizes.isEmpty() ? List.of(100) : sizes.stream().distinct().sorted().toList(),
              progress)
          .addTo(report, two);
    }

    private List<String> names(List<String> given) {
      return given.stream()
          .map(name -> Lafz.method(spec, name, PosTagger.methods()))
          .distinct()
          .toList();
    }
  }

  @Command(
      description = {
        "Cross-validates the stages of the published recognizer and the default.",
        "With no corpus, also scores the shipped models on UNER and the default trained on IL-NER."
      })
  private static final class Entities extends ReportCommand {
    @Option(
        names = "--folds",
        paramLabel = "K",
        description = "The number of folds (default: ${DEFAULT-VALUE}).")
    private int folds = 10;

    Entities(Console console) {
      super(console);
    }

    @Override
    void fill(Report report, Progress progress) throws IOException {
      EntityTrainingData training =
          corpus.isEmpty()
              ? EntityRecipe.read(data.folder(), Part.TRAIN, Part.DEV)
              : EntityTrainingData.of(read(EntityCorpus::read), List.of());
      report.add(
          EntityReports.crossValidate(training, folds(spec, training.sentences(), folds), progress),
          Report.Plot.BARS);
      if (corpus.isEmpty()) {
        report
            .add(EntityReports.shippedOnUner(data.folder()))
            .add(EntityReports.onIlNer(training, data.folder(), progress));
      }
    }
  }
}
