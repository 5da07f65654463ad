package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.normalize.Normalizer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lafz normalize}. */
@Command(
    description =
        "Prints text in one spelling: Urdu letters, no presentation forms or invisible characters.",
    sortOptions = false)
final class NormalizeCommand implements Callable<Integer> {

  private final Console console;
  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;

  @Option(
      names = "--diacritics",
      paramLabel = "keep|remove",
      description = "Vowel marks and honorifics (default: keep).")
  private Normalizer.Diacritics diacritics = Normalizer.Diacritics.KEEP;

  @Option(
      names = "--digits",
      paramLabel = "keep|ascii|urdu",
      description = "The digits to write (default: keep).")
  private Normalizer.Digits digits = Normalizer.Digits.KEEP;

  @Option(
      names = "--punctuation",
      paramLabel = "keep|urdu",
      description = "Whether . , ; ? after Urdu words become Urdu marks (default: keep).")
  private Normalizer.Punctuation punctuation = Normalizer.Punctuation.KEEP;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here and not to standard output.")
  private @Nullable Path output;

  NormalizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<Input> inputs = Input.list(input.arguments, null);
    Lafz.require(
        spec,
        Input.overwritten(Input.files(inputs), Stream.ofNullable(output)).isEmpty(),
        output + " is an input, and would be overwritten");
    int failures = 0;
    try (Sink sink = new Sink(console, output)) {
      for (Input source : inputs) {
        failures += normalize(source, sink) ? 0 : 1;
      }
      if (failures == 0 || failures < inputs.size()) {
        sink.commit();
      }
    }
    return failures == 0 ? 0 : Lafz.FAILED;
  }

  private boolean normalize(Input source, Sink sink) throws IOException {
    Normalizer normalizer = Normalizer.standard().with(diacritics).with(digits).with(punctuation);
    StringBuilder pending = new StringBuilder();
    try (Lines lines = new Lines(source, console, input)) {
      boolean whole = true;
      for (Lines.Batch batch; (batch = lines.next()) != null; pending.setLength(0)) {
        batch
            .lines()
            .forEach(line -> pending.append(normalizer.normalize(line).text()).append('\n'));
        sink.write(pending.toString().getBytes(UTF_8));
        batch.failure().ifPresent(console::error);
        whole &= batch.failure().isEmpty();
      }
      return whole;
    }
  }
}
