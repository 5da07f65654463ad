package dev.lafz.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;

/** The files that the release wrote; the script {@code record} beside them says how. */
final class Release {
  static final Path FOLDER = Path.of("src/test/resources/released/eb0664a");

  private Release() {}

  static Path file(String name) {
    return FOLDER.resolve(name);
  }

  /** Compares long lists so that a failure shows only the first line that differs. */
  static void assertSame(String what, List<String> found, List<String> recorded) {
    assertThat(recorded).as(what).isNotEmpty();
    for (int i = 0; i < Math.min(found.size(), recorded.size()); i++) {
      assertThat(found.get(i)).as("%s, line %d", what, i + 1).isEqualTo(recorded.get(i));
    }
    assertThat(found.size()).as("the lines of %s", what).isEqualTo(recorded.size());
  }
}
