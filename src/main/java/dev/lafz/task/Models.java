package dev.lafz.task;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The methods by which every task's plain class finds and stores its models. */
record Models<M>(
    List<String> methods, Function<String, M> shipped, Loader<M> loader, Saver<M> saver) {
  interface Loader<M> {
    M load(String location) throws IOException;
  }

  interface Saver<M> {
    void save(M model, Path file, String data) throws IOException;
  }
}
