package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lafz.format.read.DocumentReader;
import dev.lafz.format.read.Item;
import dev.lafz.format.read.RawDocument;
import dev.lafz.io.BadInputException;
import dev.lafz.normalize.Normalizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

  private static final int CHARS_A_WRITE = 1 << 15;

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
      paramLabel = "PATH",
      description =
          "A file; or a folder, which mirrors the input. It is a folder if it exists as one or ends in /; also if an input is one, unless it names a file or ends in .txt.")
  private @Nullable String output;

  NormalizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Lafz.require(spec, input.maxChars > 0, "--max-chars must be at least 1");
    Path target = output == null || output.equals("-") ? null : Path.of(output);
    List<Input> inputs = Input.list(input.arguments, target);
    boolean whole =
        target != null && isFolder(target) ? intoFolder(inputs, target) : intoOne(inputs, target);
    return whole ? 0 : Lafz.FAILED;
  }

  private boolean isFolder(Path target) {
    return Files.isDirectory(target)
        || requireNonNull(output).endsWith("/")
        || (!target.toString().endsWith(".txt")
            && !Files.exists(target)
            && input.arguments.stream().anyMatch(name -> Files.isDirectory(Path.of(name))));
  }

  private boolean intoOne(List<Input> inputs, @Nullable Path target) throws IOException {
    requireNoneOverwritten(Input.files(inputs), Stream.ofNullable(target));
    List<Outcome> outcomes = new ArrayList<>();
    try (Sink sink = new Sink(console, target)) {
      for (Input source : inputs) {
        outcomes.add(normalize(source, sink));
      }
      // A file made of nothing but broken inputs must not replace an earlier one.
      if (outcomes.isEmpty() || !outcomes.stream().allMatch(Outcome.BROKEN::equals)) {
        sink.commit();
      }
    }
    return outcomes.stream().allMatch(Outcome.WHOLE::equals);
  }

  private boolean intoFolder(List<Input> inputs, Path folder) {
    Lafz.require(
        spec,
        Files.isDirectory(folder) || !Files.exists(folder),
        folder + " is a file, and the output needs a folder");
    requireNoneOverwritten(input.arguments.stream().map(Path::of), Stream.of(folder));
    Map<Path, Input> sources = new LinkedHashMap<>();
    for (Input source : inputs) {
      Path target = folder.resolve(asText(source.relative().toString()));
      Lafz.require(
          spec,
          sources.put(target, source) == null,
          source.name() + " and another input would both be written to " + target);
    }
    requireNoneOverwritten(Input.files(inputs), sources.keySet().stream());
    boolean whole = true;
    for (Map.Entry<Path, Input> each : sources.entrySet()) {
      try (Sink sink = new Sink(console, each.getKey())) {
        Outcome outcome = normalize(each.getValue(), sink);
        if (outcome != Outcome.BROKEN) {
          sink.commit();
        }
        whole &= outcome == Outcome.WHOLE;
      } catch (IOException e) {
        console.error(String.valueOf(BadInputException.of(each.getKey(), e).getMessage()));
        whole = false;
      }
    }
    return whole;
  }

  /** The output is plain text, and its name must not say otherwise. */
  private static String asText(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".txt") ? name : name + ".txt";
  }

  private void requireNoneOverwritten(Stream<Path> inputs, Stream<Path> targets) {
    Optional<Path> both = Input.overwritten(inputs, targets);
    Lafz.require(
        spec,
        both.isEmpty(),
        both.map(Path::toString).orElse("") + " is an input, and would be overwritten");
  }

  private Outcome normalize(Input source, Sink sink) throws IOException {
    Normalizer normalizer = Normalizer.standard().with(diacritics).with(digits).with(punctuation);
    Outcome outcome = Outcome.WHOLE;
    StringBuilder pending = new StringBuilder();
    try (DocumentReader reader = input.reader(source, console, true)) {
      for (Item item; (item = reader.next()) != null; ) {
        if (item instanceof RawDocument document) {
          pending.append(normalizer.normalize(document.text()).text()).append('\n');
        } else if (item instanceof Item.Failure failure) {
          console.error(failure.message());
          outcome = failure.fatal() ? Outcome.BROKEN : Outcome.PARTS_MISSING;
        }
        if (pending.length() >= CHARS_A_WRITE || !reader.isReady()) {
          sink.write(pending.toString().getBytes(UTF_8));
          pending.setLength(0);
        }
      }
    }
    sink.write(pending.toString().getBytes(UTF_8));
    return outcome;
  }

  private enum Outcome {
    WHOLE,
    PARTS_MISSING,
    BROKEN
  }
}
