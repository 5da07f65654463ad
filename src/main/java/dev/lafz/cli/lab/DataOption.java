package dev.lafz.cli.lab;

import dev.lafz.io.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where the public corpora are. */
final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "${env:LAFZ_DATA:-../shared/data}",
      description =
          "The public corpora, used if no corpus is named (default: $LAFZ_DATA, else ../shared/data).")
  private Path folder;

  Path folder() throws BadInputException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          folder,
          "no such folder; name a corpus of your own, or the public corpora with --data (see models/README.md)");
    }
    return folder;
  }
}
