package dev.lafz.lexicon;

import dev.lafz.model.Manifest;
import dev.lafz.model.ModelFile;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * Statistics of Urdu as it is typed. The normalizer asks it about spellings, and training draws on
 * it, so that a lab needs nothing but its own corpus.
 */
public record Lexicon(WordStatistics statistics, WordClasses classes) {
  private static final String TASK = "lexicon";
  private static final ModelStore<Lexicon> STORE =
      new ModelStore<>(TASK, (manifest, in) -> read(in));

  public static Lexicon shipped() {
    return STORE.shipped(TASK);
  }

  /** Clusters on all of {@code counts}, and keeps the pairs seen more than once. */
  public static Lexicon learn(WordCounts counts, List<Set<String>> names) {
    WordStatistics kept = WordStatistics.of(counts, 1, 2);
    return new Lexicon(kept, WordClasses.learn(WordStatistics.of(counts, 2, 1), names));
  }

  private static Lexicon read(ModelInput in) {
    return new Lexicon(WordStatistics.read(in), WordClasses.read(in, Vocabulary.read(in)));
  }

  public void save(Path file, String data) throws IOException {
    ModelFile.save(
        file,
        new Manifest(TASK, "exchange", data),
        out -> {
          statistics.write(out);
          classes.words().write(out);
          classes.write(out);
        });
  }
}
