package dev.lafz.cli;

import dev.lafz.learn.Progress;
import dev.lafz.uima.Pipeline;
import java.io.IOException;
import java.util.List;

/** Runs many inputs through the annotator. A bad one is reported, and the rest go on. */
final class Batch {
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
    if (!byLine) {
      pool.submit(() -> annotator.file(input, console, options), result -> write(input, result));
      return true;
    }
    try (Lines lines = new Lines(input, console, options)) {
      for (Lines.Batch next; (next = lines.next()) != null; ) {
        Lines.Batch batch = next;
        pool.submit(() -> annotator.lines(input, batch), result -> write(input, result));
        if (batch.caughtUp()) {
          pool.drain();
        }
      }
      return !lines.isBroken();
    }
  }

  private void write(Input input, Annotator.Result result) throws IOException {
    result.failures().forEach(console::error);
    faulty |= !result.failures().isEmpty();
    try {
      if (!unwritable) {
        destination.write(input, result);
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
    console.error(Pipeline.explain(failure));
    unwritable = true;
  }
}
