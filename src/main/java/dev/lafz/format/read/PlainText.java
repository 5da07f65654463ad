package dev.lafz.format.read;

import dev.lafz.io.Delimited;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prose: what is left when no other format claims an input. */
final class PlainText implements Reading {
  @Override
  public boolean recognizes(Source source) {
    return false;
  }

  @Override
  public Items open(Source source) throws IOException {
    TextReader text = source.text();
    int limit = source.options().maxChars();
    return source.options().byLine()
        ? byLine(source.name(), () -> text.readLine(limit))
        : Reading.of(RawDocument.ofText(source.name(), text.readAll(limit)));
  }

  /** Makes a document of each line, empty ones too. */
  static Items byLine(String name, Delimited.Lines lines) {
    String prefix = name.concat(":");
    return new Items() {
      private long number;

      @Override
      public @Nullable Item next() throws IOException {
        number++;
        try {
          String line = lines.next();
          return line == null
              ? null
              : RawDocument.ofText(prefix.concat(Long.toString(number)), line);
        } catch (IOException e) {
          return new Item.Failure(prefix + number + ": " + TextReader.faultOfLine(e), false);
        }
      }
    };
  }

  /**
   * Hands on CoNLL-U or XMI for others to parse. Read by line, it is text like any other, unless
   * the user has named its format.
   */
  static Items annotated(Source source, RawDocument.Kind kind) throws IOException {
    return source.options().byLine() && source.options().format() == null
        ? new PlainText().open(source)
        : Reading.of(new RawDocument(source.name(), kind, source.markup(), List.of()));
  }
}
