package dev.lafz.segment.piece;

/** What the writer typed before a letter. */
public enum Gap {
  NOTHING,
  SPACE,
  /** A ZWNJ: the writer's own mark of a joint inside a word. */
  JOINT,
  /** A line end, a tab, a wide blank or something other than an Urdu word: nothing spans it. */
  BREAK
}
