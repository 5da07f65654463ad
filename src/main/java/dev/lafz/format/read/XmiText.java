package dev.lafz.format.read;

import java.io.IOException;

/** A UIMA CAS as XMI, known by its root element. */
final class XmiText implements Reading {
  private static final int ROOT_WITHIN = 2000;

  @Override
  public boolean recognizes(Source source) throws IOException {
    return source.start().startsWith("<")
        && source.start().lastIndexOf("<xmi:XMI", ROOT_WITHIN) >= 0;
  }

  @Override
  public Items open(Source source) throws IOException {
    return PlainText.annotated(source, RawDocument.Kind.XMI);
  }
}
