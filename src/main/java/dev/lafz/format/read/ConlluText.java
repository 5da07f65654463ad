package dev.lafz.format.read;

import java.io.IOException;

/** CoNLL-U, known by ten columns and a word's number in its first line that is no comment. */
final class ConlluText implements Reading {
  @Override
  public boolean recognizes(Source source) throws IOException {
    String start = source.start();
    return start.indexOf('\t') > 0
        && start
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .limit(1)
            .anyMatch(line -> line.matches("\\d+([-.]\\d+)?(\\t[^\\t]*){9}"));
  }

  @Override
  public Items open(Source source) throws IOException {
    return PlainText.annotated(source, RawDocument.Kind.CONLLU);
  }
}
