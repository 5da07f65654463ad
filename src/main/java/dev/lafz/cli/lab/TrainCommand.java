package dev.lafz.cli.lab;

import dev.lafz.cli.Console;
import dev.lafz.lab.recipe.LexiconRecipe;
import dev.lafz.lab.task.Lab;
import dev.lafz.lab.task.Labs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code lafz train}, with a subcommand for each task and for what their models share. */
@Command(description = "Trains a model, on your corpus or on the public data.")
public final class TrainCommand {
  private TrainCommand() {}

  public static CommandLine withTasks(Console console) {
    CommandLine train = new CommandLine(new TrainCommand());
    for (Lab<?> lab : Labs.ALL) {
      train.addSubcommand(lab.task().name(), new OfTask<>(console, lab).command());
    }
    return train
        .addSubcommand(
            "lexicon",
            new Shared(
                    console,
                    (data, file) -> LexiconRecipe.build(data).save(file, LexiconRecipe.DATA))
                .with(
                    new Lab.Usage(
                        "The word statistics and clusters that the other models draw on; from the public data only.",
                        List.of())))
        .addSubcommand(
            "spelling",
            new Shared(
                    console,
                    (data, file) -> LexiconRecipe.spelling(data).save(file, LexiconRecipe.DATA))
                .with(
                    new Lab.Usage(
                        "The word counts by which the normalizer settles spellings; from the public data only.",
                        List.of())));
  }

  private abstract static class Training extends CorpusCommand {
    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE",
        required = true,
        description = "The model file to write.")
    private Path output;

    Training(Console console) {
      super(console);
    }

    abstract void train(Path file) throws IOException;

    @Override
    final Stream<Path> outputs() {
      return Stream.of(output);
    }

    @Override
    final void work() throws IOException {
      require(!Files.isDirectory(output), output + " is a folder; name a file for the model");
      train(output);
    }

    @Override
    final void finish() {
      console.err().println("Wrote " + output);
    }
  }

  private static final class OfTask<M> extends Training {
    private final Lab<M> lab;
    private final OptionSpec chosen;

    OfTask(Console console, Lab<M> lab) {
      super(console);
      this.lab = lab;
      chosen = methodOption(lab.task(), "--method", false);
    }

    CommandLine command() {
      return with(lab.training(), chosen);
    }

    @Override
    void train(Path file) throws IOException {
      String method = method(lab.task(), chosen.getValue());
      Lab.Trained<M> trained =
          isPublic()
              ? lab.rebuild(method, this)
              : new Lab.Trained<>(lab.train(method, this), corpusName());
      lab.task().save(trained.model(), file, trained.data());
    }

    /** Names the corpus for the manifest, without the folders it lay in. */
    private String corpusName() {
      return corpus().stream()
          .map(file -> String.valueOf(file.getFileName()))
          .collect(Collectors.joining("; "));
    }
  }

  private static final class Shared extends Training {
    private interface Recipe {
      void write(Path data, Path file) throws IOException;
    }

    private final Recipe recipe;

    Shared(Console console, Recipe recipe) {
      super(console);
      this.recipe = recipe;
    }

    @Override
    void train(Path file) throws IOException {
      require(isPublic(), "the " + spec.name() + " is built from the public data only");
      recipe.write(data(), file);
    }
  }
}
