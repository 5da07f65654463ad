package dev.lafz.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;

/** An argument that names either a shipped method or a model file. */
public record Choice(String name, boolean isFile) {
  /** Loads a model from a file. */
  public interface Loader<T> {
    T load(String location) throws IOException;
  }

  public static Choice of(CommandSpec spec, String argument, List<String> methods) {
    boolean method = methods.stream().anyMatch(argument::equalsIgnoreCase);
    boolean file =
        !method
            && (argument.contains(".")
                || argument.contains("/")
                || Files.exists(Path.of(argument)));
    return new Choice(file ? argument : Lafz.method(spec, argument, methods), file);
  }

  public <T> T load(Function<String, T> shipped, Loader<T> loader) throws IOException {
    return isFile ? loader.load(name) : shipped.apply(name);
  }
}
