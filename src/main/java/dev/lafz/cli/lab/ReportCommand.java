package dev.lafz.cli.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.cli.Console;
import dev.lafz.cli.Sink;
import dev.lafz.lab.eval.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that prints a report, and on request also saves it as CSV or HTML. */
abstract class ReportCommand extends CorpusCommand {
  final Report report = new Report();

  @Option(names = "--csv", paramLabel = "FILE", description = "Also write the figures as CSV.")
  private @Nullable Path csv;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write a self-contained page with plots.")
  private @Nullable Path html;

  ReportCommand(Console console) {
    super(console);
  }

  @Override
  final Stream<Path> outputs() {
    return Stream.concat(Stream.ofNullable(csv), Stream.ofNullable(html));
  }

  @Override
  final void finish() throws IOException {
    try {
      console.write(report.toText().getBytes(UTF_8));
    } finally {
      save(csv, report.toCsv());
      save(html, report.toHtml());
    }
  }

  private void save(@Nullable Path file, String content) throws IOException {
    if (file != null) {
      try (Sink sink = new Sink(console, file)) {
        sink.write(content.getBytes(UTF_8));
        sink.commit();
      }
    }
  }
}
