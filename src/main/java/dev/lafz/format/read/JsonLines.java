package dev.lafz.format.read;

import dev.lafz.io.TextReader;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON Lines: an object on each line, so that a broken one costs no other. */
final class JsonLines implements Reading {
  @Override
  public boolean recognizes(Source source) throws IOException {
    return source.start().startsWith("{")
        && Pattern.compile("\\{ *\"[^\"\\n]*\" *:[^\\n\\r]*(?:} *[\\n\\r]|\\z)")
            .matcher(source.start())
            .lookingAt();
  }

  @Override
  public Items open(Source source) throws IOException {
    String first = source.start().lines().findFirst().orElse("").strip();
    // An array, or objects laid out over several lines, under the wrong name.
    return first.equals("{") || JsonArray.isArray(source.start())
        ? JsonArray.elements(source)
        : lines(source);
  }

  static Items lines(Source source) throws IOException {
    JsonRows json = new JsonRows(source);
    TextReader text = source.text();
    text.confineDamageToLines();
    int limit = RowDocuments.rowLimit(source);
    Lookahead.Supply<Row> rows =
        new Lookahead.Supply<>() {
          private long number;

          @Override
          public @Nullable Row next() throws IOException {
            String line = "";
            while (line != null && line.isBlank()) {
              number++;
              try {
                line = text.readLine(limit);
              } catch (IOException e) {
                return Row.broken(number, TextReader.faultOfLine(e));
              }
            }
            // Files that were joined keep their byte-order marks.
            return line == null
                ? null
                : json.line(number, line.startsWith("\uFEFF") ? line.substring(1) : line);
          }
        };
    return new RowDocuments(source, source.name(), rows);
  }

  @Override
  public boolean hasRows() {
    return true;
  }
}
