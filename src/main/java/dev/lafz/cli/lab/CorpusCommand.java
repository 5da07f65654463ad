package dev.lafz.cli.lab;

import dev.lafz.cli.Choice;
import dev.lafz.cli.Console;
import dev.lafz.cli.Input;
import dev.lafz.cli.Lafz;
import dev.lafz.cli.ProgressDisplay;
import dev.lafz.lab.task.Flag;
import dev.lafz.lab.task.Lab;
import dev.lafz.lab.task.Request;
import dev.lafz.learn.Progress;
import dev.lafz.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that works on the user's corpus files or, if none is named, on the public data. */
abstract class CorpusCommand implements Callable<Integer>, Request {
  final Console console;
  @Spec CommandSpec spec;
  @Mixin private DataOption data;

  @Parameters(paramLabel = "CORPUS", description = "Your own corpus: files or folders.")
  private List<Path> corpus = new ArrayList<>();

  private final ProgressDisplay progress;

  CorpusCommand(Console console) {
    this.console = console;
    progress = new ProgressDisplay(console);
  }

  /** Returns this as a subcommand with a task's help text and flags, and further options. */
  final CommandLine with(Lab.Usage usage, OptionSpec... options) {
    CommandLine command = new CommandLine(this);
    spec.usageMessage().description(usage.description());
    Stream.concat(Stream.of(options), usage.flags().stream().map(CorpusCommand::option))
        .forEachOrdered(spec::addOption);
    return command;
  }

  private static OptionSpec option(Flag<?> flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.name()).paramLabel(flag.label()).description(flag.description());
    return (flag.isList()
            ? option.type(List.class).auxiliaryTypes(flag.type()).splitRegex(",")
            : option.type(flag.type()))
        .build();
  }

  /** Returns an option that names one of a task's methods, or perhaps a model file. */
  static OptionSpec methodOption(Task<?> task, String alias, boolean orFile) {
    return OptionSpec.builder(task.modelFlag(), alias)
        .type(String.class)
        .defaultValue(Task.DEFAULT_METHOD)
        .paramLabel(orFile ? "METHOD|FILE" : "METHOD")
        .description(
            String.join(", ", task.methodsInBrief()) + (orFile ? ", or a model file." : "."))
        .build();
  }

  /** Returns the files that the command writes. */
  abstract Stream<Path> outputs();

  /** Does the work; the progress display is closed afterwards. */
  abstract void work() throws IOException;

  /** Hands over the results. */
  abstract void finish() throws IOException;

  @Override
  public final Integer call() throws IOException {
    Optional<Path> overwritten =
        Input.overwritten(Stream.concat(corpus.stream(), otherInputs()), outputs());
    require(
        overwritten.isEmpty(),
        overwritten.map(Path::toString).orElse("") + " is an input, and would be overwritten");
    try (progress) {
      work();
    }
    finish();
    return 0;
  }

  /** Returns the files that options name: lists, mappings, models and test sets. */
  private Stream<Path> otherInputs() {
    return spec.options().stream()
        .filter(option -> option.userObject() == null && option.paramLabel().contains("FILE"))
        .flatMap(option -> option.stringValues().stream())
        .map(Path::of)
        .filter(Files::exists);
  }

  @Override
  public final List<Path> corpus() {
    return corpus;
  }

  @Override
  public final Path data() throws IOException {
    return data.folder();
  }

  @Override
  public final <T> List<T> all(Flag<T> flag) {
    return values(spec.findOption(flag.name()), flag.type());
  }

  static <T> List<T> values(OptionSpec option, Class<T> type) {
    Object value = option.getValue();
    return (value instanceof List<?> list ? list.stream() : Stream.ofNullable(value))
        .map(type::cast)
        .toList();
  }

  @Override
  public final Progress progress() {
    return progress;
  }

  @Override
  public final String method(Task<?> task, String name) {
    return Lafz.method(spec, name, task.methods());
  }

  @Override
  public final <M> M model(Task<M> task, String name) throws IOException {
    return Choice.of(spec, name, task.methods()).load(task::shipped, task::load);
  }

  @Override
  public final void require(boolean condition, String otherwise) {
    Lafz.require(spec, condition, otherwise);
  }
}
