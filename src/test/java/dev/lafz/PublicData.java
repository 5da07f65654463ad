package dev.lafz;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public corpora, for the tests that need them. */
public final class PublicData {
  private PublicData() {}

  /** Returns their folder, or skips the calling test. */
  public static Path folder() {
    Path folder = Path.of(System.getenv().getOrDefault("LAFZ_DATA", "../shared/data"));
    assumeTrue(Files.isDirectory(folder), () -> "Skipped: the public corpora are not in " + folder);
    return folder;
  }
}
