package dev.lafz.format.read;

import java.io.IOException;
import java.util.regex.Pattern;

/** A JSON array of objects or strings, streamed; or objects that follow each other. */
final class JsonArray implements Reading {
  @Override
  public boolean recognizes(Source source) throws IOException {
    String start = source.start();
    return isArray(start)
        || (start.startsWith("{")
            && Pattern.compile("\\{\\s*\"[^\"\\n]*\"\\s*:").matcher(start).lookingAt());
  }

  static boolean isArray(String start) {
    return start.startsWith("[")
        && Pattern.compile(
                "\\[\\s*(?:\\{\\s*\"[^\"\\n]*\"\\s*:|\"[^\"\\n]*\"\\s*(?:,\\s*\"|]\\s*\\z))")
            .matcher(start)
            .lookingAt();
  }

  @Override
  public Items open(Source source) throws IOException {
    // JSON Lines often goes by this name, and read as such it survives a broken row.
    return new JsonLines().recognizes(source)
            && source
                .start()
                .lines()
                .skip(1)
                .limit(1)
                .allMatch(line -> line.isBlank() || line.startsWith("{"))
        ? JsonLines.lines(source)
        : elements(source);
  }

  static Items elements(Source source) throws IOException {
    return new RowDocuments(source, source.name(), new JsonRows(source).elements());
  }

  @Override
  public boolean hasRows() {
    return true;
  }
}
