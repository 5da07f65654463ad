package dev.lafz.lab.corpus;

/** The part of a corpus to read. Models learn from the first and are tuned on the second. */
public enum Part {
  TRAIN,
  DEV,
  TEST
}
