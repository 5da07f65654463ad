package dev.lafz.cli;

import dev.lafz.format.read.DocumentReader;
import dev.lafz.format.read.Item;
import dev.lafz.format.read.RawDocument;
import dev.lafz.learn.Progress;
import dev.lafz.task.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Runs many inputs through the annotator. A bad one is reported, and the rest go on. */
final class Batch {
  /** Enough text that handing it to a thread costs nothing beside annotating it. */
  private static final int JOB_CHARS = 1 << 15;

  /** What a document costs apart from its text, so that a job of empty ones ends too. */
  private static final int CHARS_PER_DOCUMENT = 16;

  private final Console console;
  private final InputOptions options;
  private final Annotator annotator;
  private final Destination destination;
  private final boolean byLine;
  private int finished;
  private int failed;
  // About the input whose results are being written.
  private boolean faulty;
  private boolean unwritable;

  Batch(
      Console console,
      InputOptions options,
      Annotator annotator,
      Destination destination,
      boolean byLine) {
    this.console = console;
    this.options = options;
    this.annotator = annotator;
    this.destination = destination;
    this.byLine = byLine;
  }

  /** Returns how many inputs failed. */
  int run(List<Input> inputs, int threads) throws IOException {
    try (OrderedPool pool = new OrderedPool(threads);
        ProgressDisplay display = new ProgressDisplay(console)) {
      Progress progress =
          inputs.size() > 1 && destination.root() != null ? display : Progress.SILENT;
      int broken = 0;
      for (Input input : inputs) {
        boolean whole = submit(input, pool);
        broken += whole ? 0 : 1;
        pool.submit(
            () -> whole,
            complete -> {
              finish(complete);
              progress.report("Annotating", ++finished, inputs.size());
            });
      }
      pool.drain();
      // A file made of nothing but broken inputs must not replace an earlier one.
      if (broken < inputs.size() || destination.root() == null) {
        destination.commit();
      }
    }
    return failed;
  }

  /** Returns whether the input could be read to its end, as far as is known yet. */
  private boolean submit(Input input, OrderedPool pool) throws IOException {
    boolean mayBlock = input.file() == null || !Files.isRegularFile(input.file());
    try (DocumentReader reader = options.reader(input, console, byLine)) {
      List<Item> items = new ArrayList<>();
      long first = 1;
      long chars = 0;
      boolean whole = true;
      for (Item item; (item = reader.next()) != null; ) {
        if (item instanceof RawDocument && reader.holdsMany() && !destination.takesMany()) {
          items.add(
              new Item.Failure(
                  input.name()
                      + ": XMI holds one document, and this input has rows; name an output folder (-o)",
                  true));
          whole = false;
          break;
        }
        items.add(item);
        whole &= !(item instanceof Item.Failure failure && failure.fatal());
        chars += size(item);
        boolean caughtUp = mayBlock && !reader.isReady();
        if (chars >= JOB_CHARS || caughtUp || destination.separatesDocuments()) {
          submit(new Job(input, shape(reader), first, items), pool);
          first += items.size();
          items = new ArrayList<>();
          chars = 0;
        }
        if (caughtUp) {
          pool.drain();
        }
      }
      // Even an input without documents gets its output.
      if (!items.isEmpty() || first == 1) {
        submit(new Job(input, shape(reader), first, items), pool);
      }
      return whole;
    }
  }

  private void submit(Job job, OrderedPool pool) throws IOException {
    pool.submit(() -> annotator.run(job), result -> write(job, result));
  }

  private static long size(Item item) {
    long chars = CHARS_PER_DOCUMENT;
    if (item instanceof RawDocument document) {
      chars += document.text().length();
      for (RawDocument.Field field : document.meta()) {
        chars += field.value().length() + field.name().length();
      }
    }
    return chars;
  }

  private static Job.Shape shape(DocumentReader reader) {
    return reader.holdsRows()
        ? Job.Shape.ROWS
        : reader.holdsMany() ? Job.Shape.LINES : Job.Shape.WHOLE;
  }

  private void write(Job job, Annotator.Result result) throws IOException {
    result.failures.forEach(console::error);
    faulty |= !result.failures.isEmpty();
    try {
      if (!unwritable) {
        destination.write(job, result);
      }
    } catch (IOException e) {
      reportOrThrow(e);
    }
  }

  private void finish(boolean complete) throws IOException {
    if (destination.isFolder()) {
      try (destination) {
        if (complete && !unwritable) {
          destination.commit();
        }
      } catch (IOException e) {
        reportOrThrow(e);
      }
    }
    failed += faulty || unwritable ? 1 : 0;
    faulty = false;
    unwritable = false;
  }

  /** In a folder, a failure to write costs one output; anywhere else it ends the run. */
  private void reportOrThrow(IOException failure) throws IOException {
    if (!destination.isFolder()) {
      throw failure;
    }
    console.error(Failures.explain(failure));
    unwritable = true;
  }
}
