package dev.lafz.task;

/** Adds one layer to a document, and keeps what is there of it already. Thread-safe. */
public interface Stage {
  void annotate(Document document);

  /** A stage that sees one sentence at a time, so that threads can share a long document. */
  interface BySentence extends Stage {
    void annotate(AnnotatedSentence sentence);

    @Override
    default void annotate(Document document) {
      for (AnnotatedSentence sentence : document.sentences()) {
        annotate(sentence);
      }
    }
  }
}
