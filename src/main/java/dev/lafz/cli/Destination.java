package dev.lafz.cli;

import dev.lafz.format.Format;
import dev.lafz.io.InputFiles;
import dev.lafz.uima.Xmi;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.uima.cas.TypeSystem;
import org.jspecify.annotations.Nullable;

/** Where annotations go: all into one file or standard output, or each input's into a folder. */
final class Destination implements Closeable {
  private final Console console;
  private final Format format;
  private final @Nullable Path root;
  private final boolean folder;
  private final Map<Path, TypeSystem> described = new HashMap<>();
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

  void write(Input input, Annotator.Result result) throws IOException {
    Path target = target(input);
    if (result.types() != null && target != null) {
      describe(result.types(), target.resolveSibling(InputFiles.TYPE_SYSTEM));
    }
    for (byte[] bytes : result.output()) {
      if (sink == null) {
        sink = new Sink(console, target);
        sink.write(format.header());
      }
      sink.write(bytes);
    }
  }

  /** Writes the type system before the XMI that needs it. */
  private void describe(TypeSystem types, Path file) throws IOException {
    if (!types.equals(described.get(file))) {
      Xmi.writeTypeSystem(types, file);
      described.put(file, types);
    }
  }

  /** Publishes the open file, if there is one. */
  void commit() throws IOException {
    if (sink != null) {
      sink.write(format.footer());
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
