package dev.lafz.normalize;

import dev.lafz.Internal;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.model.Manifest;
import dev.lafz.model.ModelFile;
import dev.lafz.model.ModelStore;
import dev.lafz.text.Edition;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The counts by which the normalizer and the keys settle doubtful letters. Each {@link Edition} has
 * a table of its own, which never changes, so the lexicon can be retrained freely.
 */
@Internal
public record SpellingTable(WordStatistics counts) {
  private static final String TASK = "spelling";
  private static final ModelStore<SpellingTable> STORE =
      new ModelStore<>(TASK, (manifest, in) -> new SpellingTable(WordStatistics.read(in)));

  // Holders, so that a table is read only when a word needs it.
  private static final class First {
    static final SpellingTable TABLE = STORE.shipped(TASK + "-1");
  }

  private static final class Second {
    static final SpellingTable TABLE = STORE.shipped(TASK + "-2");
  }

  static WordStatistics of(Edition edition) {
    return (edition == Edition.FIRST ? First.TABLE : Second.TABLE).counts;
  }

  /** Keeps the words and pairs that can decide a spelling. */
  public static SpellingTable keeping(WordStatistics all) {
    WordCounts source = all.toCounts();
    Set<String> words = new HashSet<>(source.words().keySet());
    words.removeIf(word -> !Spelling.canBeMistyped(word));
    WordCounts kept = new WordCounts();
    source
        .pairs()
        .forEach(
            (pair, count) -> {
              if (Script.isFinalOnly(pair.left().charAt(pair.left().length() - 1))
                  && source.count(Spelling.mendFinalOnlyLetters(pair.left() + pair.right())) > 0) {
                kept.add(pair.left(), pair.right(), count);
                words.addAll(List.of(pair.left(), pair.right()));
              }
            });
    words.forEach(word -> kept.add(word, source.count(word)));
    return new SpellingTable(WordStatistics.of(kept, 1, 1));
  }

  public void save(Path file, String data) throws IOException {
    ModelFile.save(file, new Manifest(TASK, "counts", data), counts::write);
  }
}
