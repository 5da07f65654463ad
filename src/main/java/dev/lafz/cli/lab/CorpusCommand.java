package dev.lafz.cli.lab;

import dev.lafz.cli.Console;
import dev.lafz.cli.Input;
import dev.lafz.cli.Lafz;
import dev.lafz.io.BadInputException;
import dev.lafz.io.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that works on the user's corpus files or, if none is named, on the public data. */
abstract class CorpusCommand implements Callable<Integer> {
  /** Reads the items of one file. */
  interface CorpusReader<T> {
    List<T> read(Path file) throws IOException;
  }

  final Console console;
  @Spec CommandSpec spec;
  @Mixin DataOption data;

  @Parameters(paramLabel = "CORPUS", description = "Your own corpus: files or folders.")
  List<Path> corpus = new ArrayList<>();

  CorpusCommand(Console console) {
    this.console = console;
  }

  final <T> List<T> read(CorpusReader<T> reader) throws IOException {
    return read(corpus, reader);
  }

  static <T> List<T> read(List<Path> roots, CorpusReader<T> reader) throws IOException {
    List<T> items = new ArrayList<>();
    for (Path root : roots) {
      for (InputFiles.Found found : InputFiles.list(root, folder -> false)) {
        items.addAll(reader.read(found.file()));
      }
    }
    if (items.isEmpty()) {
      throw new BadInputException(roots.get(0), "holds no sentences");
    }
    return items;
  }

  /** Fails as a wrong call if an output is one of the files that the command's arguments name. */
  final void refuseToOverwrite(Stream<Path> outputs, Stream<Path> otherInputs) {
    Optional<Path> overwritten =
        Input.overwritten(Stream.concat(corpus.stream(), otherInputs), outputs);
    Lafz.require(
        spec,
        overwritten.isEmpty(),
        overwritten.map(Path::toString).orElse("") + " is an input, and would be overwritten");
  }
}
