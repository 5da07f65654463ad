package dev.lafz.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.cli.Choice;
import dev.lafz.cli.Console;
import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.corpus.TaggedCorpus;
import dev.lafz.lab.eval.EntityReports;
import dev.lafz.lab.eval.EntityScores;
import dev.lafz.lab.eval.PosReports;
import dev.lafz.lab.eval.PosScores;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.SentenceSuite;
import dev.lafz.lab.eval.WordSuite;
import dev.lafz.learn.Progress;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lafz evaluate}, with a subcommand for each task. */
@Command(
    description =
        "Measures a model against gold data. With no task, prints the main figures of the shipped models.")
public final class EvaluateCommand implements Callable<Integer> {
  private final Console console;
  @Mixin private DataOption data;

  private EvaluateCommand(Console console) {
    this.console = console;
  }

  public static CommandLine withTasks(Console console) {
    return new CommandLine(new EvaluateCommand(console))
        .addSubcommand("sentences", new Sentences(console))
        .addSubcommand("words", new Words(console))
        .addSubcommand("pos", new Pos(console))
        .addSubcommand("entities", new Entities(console));
  }

  @Override
  public Integer call() throws IOException {
    Report report =
        new Report()
            .add(SentenceSuite.ofPublicData(data.folder()).evaluate(SentenceSplitter.shipped()))
            .add(WordSuite.ofPublicData(data.folder()).evaluate(WordSegmenter.shipped()))
            .add(PosReports.summary(PosReports.onPublicData(PosTagger.shipped(), data.folder())))
            .add(EntityReports.onUner(EntityRecognizer.shipped(), data.folder()));
    console.write(report.toText().getBytes(UTF_8));
    return 0;
  }

  @Command(description = "A sentence splitter. A corpus has a sentence a line.")
  private static final class Sentences extends ReportCommand {
    @Option(
        names = {"--splitter", "--model"},
        paramLabel = "METHOD|FILE",
        description = "A shipped method or a model file.")
    private String model = "default";

    Sentences(Console console) {
      super(console);
    }

    @Override
    void fill(Report report, Progress progress) throws IOException {
      SentenceSplitter splitter =
          Choice.of(spec, model, SentenceSplitter.methods())
              .load(SentenceSplitter::shipped, SentenceSplitter::load);
      report.add(
          (corpus.isEmpty()
                  ? SentenceSuite.ofPublicData(data.folder())
                  : SentenceSuite.of(read(SentenceSets::read)))
              .evaluate(splitter));
    }
  }

  @Command(description = "A word segmenter. A corpus is in the format that 'train words' reads.")
  private static final class Words extends ReportCommand {
    @Option(
        names = {"--segmenter", "--model"},
        paramLabel = "METHOD|FILE",
        description = "A shipped method or a model file.")
    private String model = "default";

    Words(Console console) {
      super(console);
    }

    @Override
    void fill(Report report, Progress progress) throws IOException {
      WordSegmenter segmenter =
          Choice.of(spec, model, WordSegmenter.methods())
              .load(WordSegmenter::shipped, WordSegmenter::load);
      report.add(
          (corpus.isEmpty()
                  ? WordSuite.ofPublicData(data.folder())
                  : WordSuite.of(read(SegmentedCorpus::read)))
              .evaluate(segmenter));
    }
  }

  @Command(
      description =
          "A tagger: accuracy on known and unknown words, scores per tag and the confusion matrix.")
  private static final class Pos extends ReportCommand {
    @Option(
        names = {"--tagger", "--model"},
        paramLabel = "METHOD|FILE",
        description = "A shipped method or a model file.")
    private String model = "default";

    @Mixin private ColumnOption column;

    Pos(Console console) {
      super(console);
    }

    @Override
    void fill(Report report, Progress progress) throws IOException {
      PosTagger tagger =
          Choice.of(spec, model, PosTagger.methods()).load(PosTagger::shipped, PosTagger::load);
      boolean coarse =
          column.column == TaggedCorpus.Column.UPOS && tagger.tagsetName().equals("cle");
      Map<String, PosScores> scores =
          corpus.isEmpty()
              ? PosReports.onPublicData(tagger, data.folder())
              : Map.of(
                  "corpus",
                  PosScores.of(tagger, read(column::read), coarse ? PosTag::coarse : PosTag::fine));
      Map.Entry<String, PosScores> first = scores.entrySet().iterator().next();
      report
          .add(PosReports.summary(scores))
          .add(PosReports.byTag(first.getKey(), first.getValue()))
          .add(PosReports.confusions(first.getKey(), first.getValue()), Report.Plot.SHADES);
    }
  }

  @Command(
      description =
          "An entity recognizer, by exact spans. Inline XML is scored from raw text, columns on their tokens.")
  private static final class Entities extends ReportCommand {
    @Option(
        names = {"--recognizer", "--model"},
        paramLabel = "METHOD|FILE",
        description = "A shipped method or a model file.")
    private String model = "default";

    Entities(Console console) {
      super(console);
    }

    @Override
    void fill(Report report, Progress progress) throws IOException {
      EntityRecognizer recognizer =
          Choice.of(spec, model, EntityRecognizer.methods())
              .load(EntityRecognizer::shipped, EntityRecognizer::load);
      if (corpus.isEmpty()) {
        report.add(EntityReports.onUner(recognizer, data.folder()));
        return;
      }
      List<EntityScores> files =
          read(
              file ->
                  List.of(
                      EntityCorpus.isInline(file)
                          ? EntityScores.onRawText(recognizer, EntityCorpus.inline(file))
                          : EntityScores.onTokens(recognizer, EntityCorpus.read(file))));
      report.add(
          EntityReports.byType(
              "Entities, exact spans", files.stream().reduce(EntityScores::plus).orElseThrow()));
    }
  }
}
