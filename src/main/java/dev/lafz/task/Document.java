package dev.lafz.task;

import java.util.ArrayList;
import java.util.List;

/** A text and its annotations as plain values, which the stages fill in. Not thread-safe. */
public final class Document {
  private final String id;
  private final String text;
  private final List<AnnotatedSentence> sentences = new ArrayList<>();
  private boolean entityLayer;

  public Document(String id, String text) {
    this.id = id;
    this.text = text;
  }

  public String id() {
    return id;
  }

  public String text() {
    return text;
  }

  /** Returns the sentences, in order. */
  public List<AnnotatedSentence> sentences() {
    return sentences;
  }

  /** Adds a sentence without tokens after the others, and returns it. */
  public AnnotatedSentence addSentence(int begin, int end) {
    AnnotatedSentence sentence = new AnnotatedSentence(text, begin, end);
    sentences.add(sentence);
    return sentence;
  }

  /** Whether someone has looked for entities, even if they found none. */
  public boolean hasEntityLayer() {
    return entityLayer;
  }

  public void setEntityLayer(boolean present) {
    entityLayer = present;
  }
}
