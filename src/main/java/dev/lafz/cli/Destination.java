package dev.lafz.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.format.write.Format;
import dev.lafz.io.InputFiles;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where annotations go: all into one file or standard output, or each input's into a folder. */
final class Destination implements Closeable {
  private final Console console;
  private final Format format;
  private final @Nullable Path root;
  private final boolean folder;
  private final Map<Path, Annotator.Types> described = new HashMap<>();
  private @Nullable Sink sink;

  Destination(Console console, Format format, @Nullable Path root, boolean folder) {
    this.console = console;
    this.format = format;
    this.root = root;
    this.folder = folder;
  }

  @Nullable Path root() {
    return root;
  }

  boolean isFolder() {
    return folder;
  }

  /** Returns the file for an input's annotations; null for standard output. */
  @Nullable Path target(Input input) {
    return root != null && folder
        ? root.resolve(input.relative() + "." + format.extension())
        : root;
  }

  /** Outputs appear only when whole, so one that is no older than its input is finished. */
  boolean isDone(Input input) {
    Path target = target(input);
    return target != null
        && input.file() != null
        && Files.isRegularFile(target)
        && target.toFile().lastModified() >= input.file().toFile().lastModified();
  }

  /** Whether each document needs a file of its own. */
  boolean separatesDocuments() {
    return format.writer() == null;
  }

  /** Whether an input may hold many documents. */
  boolean takesMany() {
    return folder || !separatesDocuments();
  }

  void write(Job job, Annotator.Result result) throws IOException {
    if (result.documents == 0 && (!result.failures.isEmpty() || separatesDocuments())) {
      return;
    }
    Path target = target(job.input());
    boolean apart = separatesDocuments() && job.shape() != Job.Shape.WHOLE;
    if (apart && target != null) {
      target = target.resolve(job.first() + "." + format.extension());
    }
    if (result.types != null && target != null) {
      describe(result.types, target.resolveSibling(InputFiles.TYPE_SYSTEM));
    }
    if (sink == null) {
      sink = new Sink(console, target);
      sink.write(format.header().getBytes(UTF_8));
    }
    result.output.writeTo(sink::write);
    if (apart) {
      commit();
    }
  }

  /** Writes the type system before the XMI that needs it. */
  private void describe(Annotator.Types types, Path file) throws IOException {
    if (!types.equals(described.get(file))) {
      types.writeTo(file);
      described.put(file, types);
    }
  }

  /** Publishes the open file, if there is one. */
  void commit() throws IOException {
    if (sink != null) {
      sink.write(format.footer().getBytes(UTF_8));
      sink.commit();
    }
    close();
  }

  /** Discards what has not been committed. */
  @Override
  public void close() throws IOException {
    Sink open = sink;
    sink = null;
    if (open != null) {
      open.close();
    }
  }
}
