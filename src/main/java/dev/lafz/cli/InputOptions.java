package dev.lafz.cli;

import dev.lafz.format.read.DocumentReader;
import dev.lafz.format.read.InputFormat;
import dev.lafz.format.read.ReadOptions;
import dev.lafz.io.TextReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of the commands that read documents. */
final class InputOptions {
  @Parameters(
      paramLabel = "FILE|DIR|-",
      description = "What to read; standard input if nothing is named. Files may be gzipped.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding. By default UTF-8, UTF-16 or Windows-1256 is detected.")
  @Nullable Charset encoding;

  @Option(
      names = "--max-chars",
      paramLabel = "N",
      description = "Refuse longer documents (default: ${DEFAULT-VALUE}).")
  int maxChars = TextReader.DEFAULT_LIMIT;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description =
          "The input's format, if not known by name or content: ${COMPLETION-CANDIDATES}. text reads anything as prose.")
  @Nullable InputFormat format;

  @Option(
      names = "--text-column",
      paramLabel = "NAME",
      description =
          "The column or JSON field with a document's text (default: the one with the Urdu).")
  @Nullable String textColumn;

  @Option(
      names = "--id-column",
      paramLabel = "NAME",
      description = "The column or JSON field with a document's id (default: one named id).")
  @Nullable String idColumn;

  /** Returns a reader of an input's documents. */
  DocumentReader reader(Input input, Console console, boolean byLine) {
    ReadOptions options = new ReadOptions(format, encoding, maxChars, byLine, textColumn, idColumn);
    Path file = input.file();
    return file == null
        ? DocumentReader.of(input.name(), console::in, options)
        : DocumentReader.of(input.name(), file, options);
  }
}
