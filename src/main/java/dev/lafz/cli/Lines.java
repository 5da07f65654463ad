package dev.lafz.cli;

import dev.lafz.io.TextReader;
import dev.lafz.uima.Pipeline;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads an input's lines in batches, in constant memory. A failure to read is a value, not thrown.
 */
final class Lines implements Closeable {
  private static final int BATCH_CHARS = 1 << 15;

  /**
   * Consecutive lines, and what went wrong after them, if anything.
   *
   * @param first the number of the first line, from 1
   * @param caughtUp whether reading on would mean waiting for the input's writer
   */
  record Batch(long first, List<String> lines, Optional<String> failure, boolean caughtUp) {}

  private final Input input;
  private final Console console;
  private final InputOptions options;
  private @Nullable TextReader reader;
  private long number = 1;
  private boolean ended;
  private boolean broken;

  Lines(Input input, Console console, InputOptions options) {
    this.input = input;
    this.console = console;
    this.options = options;
  }

  /** Returns the next batch, or null after the last. */
  @Nullable Batch next() {
    if (ended) {
      return null;
    }
    long first = number;
    List<String> lines = new ArrayList<>();
    try {
      reader = reader != null ? reader : input.open(console, options.encoding);
      boolean ready = true;
      for (long chars = 0; ready && chars < BATCH_CHARS; ready = reader.isReady()) {
        String line = reader.readLine(options.maxChars);
        ended = line == null;
        if (line == null) {
          break;
        }
        lines.add(line);
        number++;
        chars += line.length() + 16L;
      }
      return new Batch(
          first,
          lines,
          Optional.empty(),
          !ready && (input.file() == null || !Files.isRegularFile(input.file())));
    } catch (IOException e) {
      number++;
      broken = !TextReader.canContinue(e);
      ended = broken;
      return new Batch(first, lines, Optional.of(Pipeline.explain(e)), false);
    }
  }

  /** Whether reading had to stop before the input's end. */
  boolean isBroken() {
    return broken;
  }

  @Override
  public void close() throws IOException {
    if (reader != null) {
      reader.close();
    }
  }
}
