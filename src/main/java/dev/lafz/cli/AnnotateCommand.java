package dev.lafz.cli;

import static java.util.Objects.requireNonNull;

import dev.lafz.format.write.Format;
import dev.lafz.task.Settings;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code lafz annotate}. */
@Command(
    description = "Finds sentences, tokens, parts of speech, lemmas, features, trees and names.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  lafz annotate news.txt",
      "  lafz annotate corpus/ -o annotated/ --format xmi --resume",
      "  zcat tweets.gz | lafz annotate --lines --format jsonl"
    })
final class AnnotateCommand implements Callable<Integer> {
  /** The names that {@code --replace} takes. */
  static final class Layers implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Tasks.ALL.stream().map(Task::name).iterator();
    }
  }

  private final Console console;
  @Spec private CommandSpec spec;

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description = "conllu (default), jsonl, text, xmi or html.")
  private Format format = Format.CONLLU;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PATH",
      description =
          "A file; or a folder, which mirrors the input. It is a folder if it exists as one, ends in / or an input is one.")
  private @Nullable String output;

  @Option(
      names = "--replace",
      paramLabel = "LAYER",
      split = ",",
      completionCandidates = Layers.class,
      description =
          "Annotate these layers anew where the input has them, and those that depend on them: ${COMPLETION-CANDIDATES}.")
  private List<String> replaced = new ArrayList<>();

  @Option(
      names = "--base-types",
      description =
          "In XMI, write POS, NamedEntity and Dependency rather than their subtypes, as INCEpTION needs.")
  private boolean baseTypes;

  @Option(names = "--lines", description = "Make each line a document, and stream.")
  private boolean lines;

  @Option(
      names = "--resume",
      description = "Skip the inputs whose output is already in the output folder.")
  private boolean resume;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads annotate (default: one per core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private InputOptions input;

  private AnnotateCommand(Console console) {
    this.console = console;
  }

  static CommandSpec withTasks(Console console) {
    return TaskOptions.addTo(CommandSpec.forAnnotatedObject(new AnnotateCommand(console)));
  }

  @Override
  public Integer call() throws IOException {
    Lafz.require(
        spec, threads > 0 && input.maxChars > 0, "--threads and --max-chars must be at least 1");
    Lafz.require(
        spec,
        !lines || format != Format.XMI,
        "XMI holds one document, so it cannot be used with --lines");
    Path target = output == null || output.equals("-") ? null : Path.of(output);
    List<Input> inputs = Input.list(input.arguments, target);
    Destination destination =
        new Destination(console, format, target, target != null && isFolder(target, inputs));
    check(inputs, destination);
    Settings settings = settings();
    try (destination) {
      List<Input> open =
          resume ? inputs.stream().filter(source -> !destination.isDone(source)).toList() : inputs;
      int failed =
          new Batch(console, input, new Annotator(settings, format), destination, lines)
              .run(open, threads);
      if (inputs.size() != 1 || destination.isFolder()) {
        console
            .err()
            .println(
                (open.size() - failed)
                    + " annotated, "
                    + failed
                    + " failed"
                    + (resume ? ", " + (inputs.size() - open.size()) + " already done" : ""));
      }
      return failed == 0 ? 0 : Lafz.FAILED;
    }
  }

  private Settings settings() {
    Settings settings =
        TaskOptions.settings(spec).withMaxChars(input.maxChars).withBaseTypes(baseTypes);
    for (String layer : replaced) {
      Task<?> task;
      try {
        task = Tasks.named(layer.strip());
      } catch (IllegalArgumentException e) {
        throw new ParameterException(spec.commandLine(), "--replace: " + e.getMessage(), e);
      }
      Lafz.require(
          spec, settings.tasks().contains(task), task + " cannot be both replaced and left out");
      settings = settings.replacing(task);
    }
    return settings;
  }

  private boolean isFolder(Path target, List<Input> inputs) {
    return Files.isDirectory(target)
        || requireNonNull(output).endsWith("/")
        || (format == Format.XMI && inputs.size() > 1)
        || input.arguments.stream().anyMatch(argument -> Files.isDirectory(Path.of(argument)));
  }

  private void check(List<Input> inputs, Destination destination) {
    Lafz.require(spec, !resume || destination.isFolder(), "--resume needs an output folder (-o)");
    Lafz.require(
        spec,
        format != Format.XMI || inputs.size() <= 1 || destination.isFolder(),
        "XMI holds one document; name an output folder (-o)");
    Path target = destination.root();
    if (target != null && destination.isFolder()) {
      Lafz.require(
          spec,
          Input.overwritten(input.arguments.stream().map(Path::of), Stream.of(target)).isEmpty(),
          target + " is an input; name another output folder");
      Lafz.require(
          spec,
          Files.isDirectory(target) || !Files.exists(target),
          target + " is a file, and the output needs a folder");
      Map<Path, Input> sources = new HashMap<>();
      for (Input source : inputs) {
        Input other = sources.put(source.relative(), source);
        Lafz.require(
            spec,
            other == null,
            source.name()
                + " and another input would both be written to "
                + destination.target(source));
      }
    }
    Optional<Path> overwritten =
        Input.overwritten(
            Stream.concat(Input.files(inputs), TaskOptions.files(spec).stream()),
            inputs.stream().flatMap(source -> Stream.ofNullable(destination.target(source))));
    Lafz.require(
        spec,
        overwritten.isEmpty(),
        overwritten.map(Path::toString).orElse("") + " is an input, and would be overwritten");
  }
}
