package dev.lafz.cli;

import dev.lafz.io.TextReader;
import java.nio.charset.Charset;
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
}
