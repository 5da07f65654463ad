package dev.lafz.release;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A model that a user trained with the release gives today what it gave then. */
class ReleasedModelsTest {
  static List<String> models() throws IOException {
    return Results.models(Release.FOLDER);
  }

  @ParameterizedTest
  @MethodSource("models")
  void aStoredModelKeepsItsResults(String model) throws IOException {
    Release.assertSame(
        model,
        Results.of(Release.FOLDER, model),
        Files.readAllLines(Results.recorded(Release.FOLDER, model)));
  }
}
