package dev.lafz.segment.published;

import dev.lafz.lexicon.PairTable;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.segment.piece.Piece;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The kinds of root that each free affix was seen with. Word clusters stand in for parts of speech.
 */
record AffixRoots(WordClasses classes, PairTable attested) {
  private static final int GRAIN = 1;

  static AffixRoots of(List<String> complexWords, WordClasses classes) {
    Set<Long> entries = new TreeSet<>();
    for (String word : complexWords) {
      List<String> parts = Keys.pieces(word);
      for (int i = 1; i < parts.size(); i++) {
        int left = classes.words().id(parts.get(i - 1));
        int right = classes.words().id(parts.get(i));
        if (left >= 0 && right >= 0 && Morphemes.is(parts.get(i), Morphemes.FREE_SUFFIX)) {
          entries.add(PairTable.entry(right, classes.cluster(left, GRAIN), 1));
        } else if (left >= 0
            && right >= 0
            && Morphemes.is(parts.get(i - 1), Morphemes.FREE_PREFIX)) {
          entries.add(PairTable.entry(left, classes.cluster(right, GRAIN), 1));
        }
      }
    }
    return new AffixRoots(
        classes, new PairTable(entries.stream().mapToLong(Long::longValue).toArray()));
  }

  static AffixRoots read(ModelInput in, Vocabulary words) {
    return new AffixRoots(WordClasses.read(in, words), PairTable.read(in, Integer.MAX_VALUE));
  }

  void write(ModelOutput out) {
    classes.write(out);
    attested.write(out);
  }

  boolean takes(Piece affix, Piece root) {
    return attested.get(affix.id, classes.cluster(root.id, GRAIN)) > 0;
  }
}
