package dev.lafz.lab.eval;

/** How much of the gold data a system starts from. */
public enum Given {
  TEXT("raw text", Layer.SENTENCES),
  TOKENS("gold tokens", Layer.XPOS),
  TAGS("gold tokens and tags", Layer.LEMMAS);

  private final String title;
  private final Layer firstOpen;

  Given(String title, Layer firstOpen) {
    this.title = title;
    this.firstOpen = firstOpen;
  }

  public String title() {
    return title;
  }

  /** Whether a layer is handed to the system, so that its score would say nothing. */
  public boolean includes(Layer layer) {
    return layer.compareTo(firstOpen) < 0;
  }
}
