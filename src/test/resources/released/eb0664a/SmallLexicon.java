import dev.lafz.corpus.RawText;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.normalize.Keys;
import java.nio.file.Path;
import java.util.List;

/** Runs against the release: a lexicon of Makhzan's commonest words, since models embed theirs. */
class SmallLexicon {
  public static void main(String[] args) throws Exception {
    RawText raw = new RawText(Path.of(args[0]));
    WordCounts counts = new WordCounts();
    for (String[] row : raw.makhzanWords()) {
      if (Integer.parseInt(row[1]) >= 200) {
        counts.add(Keys.key(row[0]), Integer.parseInt(row[1]));
      }
    }
    for (String[] row : raw.makhzanPairs()) {
      if (Integer.parseInt(row[2]) >= 100) {
        String left = Keys.key(row[0]);
        String right = Keys.key(row[1]);
        if (counts.count(left) > 0 && counts.count(right) > 0) {
          counts.add(left, right, Integer.parseInt(row[2]));
        }
      }
    }
    Lexicon.learn(counts, List.of()).save(Path.of(args[1]), "Makhzan");
  }
}
