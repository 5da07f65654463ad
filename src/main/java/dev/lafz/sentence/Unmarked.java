package dev.lafz.sentence;

/** When to look for sentence ends that have no mark. */
public enum Unmarked {
  /** Only where the writer evidently leaves marks out. The default. */
  AUTO,
  ON,
  OFF
}
