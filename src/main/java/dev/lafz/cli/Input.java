package dev.lafz.cli;

import dev.lafz.io.InputFiles;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file to read, or standard input.
 *
 * @param name how messages and document ids name it
 * @param relative where its output goes inside an output folder
 */
public record Input(String name, @Nullable Path file, Path relative) {
  /** Expands folders, leaving out the folder {@code output}. No arguments mean standard input. */
  static List<Input> list(List<String> arguments, @Nullable Path output) throws IOException {
    List<Input> inputs = new ArrayList<>();
    for (String argument : arguments.isEmpty() ? List.of("-") : arguments) {
      if (argument.equals("-")) {
        inputs.add(new Input("stdin", null, Path.of("stdin")));
      } else {
        InputFiles.list(
                Path.of(argument),
                folder -> output != null && identity(folder).equals(identity(output)))
            .forEach(
                found ->
                    inputs.add(new Input(found.file().toString(), found.file(), found.relative())));
      }
    }
    return inputs;
  }

  /** Returns a path that is the same for all names of a file. */
  static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  /** Whether writing to any of {@code targets} would replace one of {@code files}. */
  public static Optional<Path> overwritten(Stream<Path> files, Stream<Path> targets) {
    Set<Path> taken = files.map(Input::identity).collect(Collectors.toSet());
    return targets.filter(target -> taken.contains(identity(target))).findFirst();
  }

  static Stream<Path> files(List<Input> inputs) {
    return inputs.stream().flatMap(input -> Stream.ofNullable(input.file));
  }

  TextReader open(Console console, @Nullable Charset charset) throws IOException {
    return file == null
        ? TextReader.open(name, console.in(), charset)
        : TextReader.open(file, charset);
  }
}
