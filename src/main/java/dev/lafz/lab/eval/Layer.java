package dev.lafz.lab.eval;

/** What is scored in a CoNLL-U file. */
public enum Layer {
  SENTENCES("sentences"),
  WORDS("words"),
  XPOS("XPOS"),
  UPOS("UPOS"),
  LEMMAS("lemmas"),
  FEATURES("features"),
  UAS("UAS"),
  LAS("LAS"),
  ENTITIES("entities");

  private final String title;

  Layer(String title) {
    this.title = title;
  }

  /** Returns the layer's name as a table shows it. */
  public String title() {
    return title;
  }
}
