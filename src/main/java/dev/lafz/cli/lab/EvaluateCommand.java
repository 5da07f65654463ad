package dev.lafz.cli.lab;

import dev.lafz.cli.Console;
import dev.lafz.cli.TaskOptions;
import dev.lafz.lab.eval.Given;
import dev.lafz.lab.eval.GoldSet;
import dev.lafz.lab.eval.Headline;
import dev.lafz.lab.task.Lab;
import dev.lafz.lab.task.Labs;
import dev.lafz.task.Pipeline;
import dev.lafz.task.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** {@code lafz evaluate}: the whole pipeline, or with a subcommand one task's model. */
@Command(
    description = {
      "Scores every layer of gold CoNLL-U from raw text, overall and by source; or, with a task, one model in depth.",
      "With neither, prints the main figures of the shipped models."
    },
    footer = {
      "%nExamples:",
      "  lafz evaluate gold.conllu --tagger my.lafz",
      "  lafz evaluate pos held-out.conllu --model my.lafz"
    })
public final class EvaluateCommand extends ReportCommand {
  @Option(
      names = "--given",
      paramLabel = "text|tokens|tags",
      description =
          "Start from raw text (default), from the gold sentences and words, or from their tags too.")
  private Given given = Given.TEXT;

  private EvaluateCommand(Console console) {
    super(console);
  }

  public static CommandLine withTasks(Console console) {
    CommandLine evaluate = new CommandLine(new EvaluateCommand(console));
    TaskOptions.addTo(evaluate.getCommandSpec());
    for (Lab<?> lab : Labs.ALL) {
      evaluate.addSubcommand(lab.task().name(), new OfTask<>(console, lab).command());
    }
    return evaluate;
  }

  @Override
  void work() throws IOException {
    Settings settings = TaskOptions.settings(spec);
    if (isPublic()) {
      require(
          given == Given.TEXT && settings.equals(Settings.standard()),
          "name the gold CoNLL-U file to score these settings on");
      Headline.addTo(report, data());
      return;
    }
    for (Path path : corpus()) {
      require(
          Files.exists(path) || !path.toString().matches("\\w+"),
          "'" + path + "' is neither a file nor a task");
    }
    GoldSet gold = gold();
    Pipeline pipeline = new Pipeline(settings);
    report.add(
        gold.score(pipeline::annotate, given, Labs.layers(settings.tasks()))
            .table("F1 from " + given.title()));
  }

  private static final class OfTask<M> extends ReportCommand {
    private final Lab<M> lab;
    private final OptionSpec chosen;

    OfTask(Console console, Lab<M> lab) {
      super(console);
      this.lab = lab;
      chosen = methodOption(lab.task(), "--model", true);
    }

    CommandLine command() {
      return with(lab.evaluation(), chosen);
    }

    @Override
    void work() throws IOException {
      ParseResult before = spec.parent().commandLine().getParseResult();
      require(
          before.matchedArgs().stream().allMatch(spec.parent().findOption("--data")::equals),
          "put the task first: 'lafz evaluate " + spec.name() + " ...'");
      lab.evaluate(model(lab.task(), chosen.getValue()), this, report);
    }
  }
}
