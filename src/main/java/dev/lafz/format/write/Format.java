package dev.lafz.format.write;

import org.jspecify.annotations.Nullable;

/** The output formats. A new one is a {@link DocumentWriter} and its line here. */
public enum Format {
  CONLLU("conllu", new ConlluWriter()),
  JSONL("jsonl", new JsonLines()),
  TEXT("txt", new TaggedText()),
  XMI("xmi", null),
  HTML("html", new HtmlPage());

  private final String extension;

  @SuppressWarnings("ImmutableEnumChecker") // Writers have no state.
  private final @Nullable DocumentWriter writer;

  Format(String extension, @Nullable DocumentWriter writer) {
    this.extension = extension;
    this.writer = writer;
  }

  public String extension() {
    return extension;
  }

  /** Returns the writer; none for XMI, which UIMA writes from a CAS, a document to a file. */
  public @Nullable DocumentWriter writer() {
    return writer;
  }

  public String header() {
    return writer == null ? "" : writer.header();
  }

  public String footer() {
    return writer == null ? "" : writer.footer();
  }
}
