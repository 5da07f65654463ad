package dev.lafz.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.release.Signatures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Spark's classes are built only in this profile, so their promises are checked here. */
class ReleasedSparkTest {
  @Test
  void classesAndMembersStay() throws IOException, ReflectiveOperationException {
    List<String> recorded =
        Files.readAllLines(Path.of("src/test/resources/released/eb0664a/spark-signatures.txt"));

    assertThat(recorded).isNotEmpty();
    assertThat(Signatures.broken(recorded)).isEmpty();
  }
}
