package dev.lafz.parse.sentence;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The {@link Templates} that new models are trained with. A stored model has its own. */
public final class TemplateFile {
  private TemplateFile() {}

  /** Returns the templates under a heading of {@code templates.txt}. */
  public static List<String> group(String name) {
    try (InputStream in =
        Objects.requireNonNull(TemplateFile.class.getResourceAsStream("templates.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .dropWhile(line -> !line.equals("[" + name + "]"))
          .skip(1)
          .takeWhile(line -> !line.startsWith("["))
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .flatMap(line -> Arrays.stream(line.split(", ", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
