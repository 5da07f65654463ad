package dev.lafz.learn;

/** Hears how far a long run has come. */
public interface Progress {
  Progress SILENT = (stage, done, total) -> {};

  void report(String stage, int done, int total);
}
