package dev.lafz.model;

import dev.lafz.io.BadInputException;
import dev.lafz.io.Locations;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;

/** Finds the models of one task and loads each once per JVM, however many threads ask. */
public final class ModelStore<T> {

  /** A file is read again when it has been replaced. */
  private record Loaded<T>(String stamp, T model) {}

  private final String task;
  private final ModelFile.Decoder<T> decoder;
  private final Map<String, Loaded<T>> loaded = new HashMap<>();

  public ModelStore(String task, ModelFile.Decoder<T> decoder) {
    this.task = task;
    this.decoder = decoder;
  }

  /** Returns a model packed in the jar; its absence means a broken build. */
  public T shipped(String name) {
    try {
      return load(Locations.CLASSPATH + "dev/lafz/models/" + name + ".lafz");
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Returns the model at a path, a {@code file:} URL or a {@code classpath:} location. */
  public synchronized T load(String location) throws IOException {
    try {
      String stamp =
          location.startsWith(Locations.CLASSPATH) ? "" : stamp(Locations.path(location));
      Loaded<T> known = loaded.get(location);
      if (known == null || !known.stamp().equals(stamp)) {
        try (InputStream in = Locations.open(location)) {
          known = new Loaded<>(stamp, ModelFile.read(location, in, task, decoder));
        }
        loaded.put(location, known);
      }
      return known.model();
    } catch (IOException e) {
      throw BadInputException.of(location, e);
    }
  }

  private static String stamp(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return attributes.fileKey() + " " + attributes.lastModifiedTime() + " " + attributes.size();
  }
}
