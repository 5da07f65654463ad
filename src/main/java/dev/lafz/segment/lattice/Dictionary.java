package dev.lafz.segment.lattice;

import dev.lafz.lexicon.Prefetch;
import dev.lafz.lexicon.Trie;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.piece.Gap;
import dev.lafz.segment.piece.Piece;
import dev.lafz.segment.training.WordTrainingData;
import dev.lafz.text.Fingerprint;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The words that lattices are built from, with their statistics. */
public final class Dictionary {
  /** How many words of typed text one word of gold text counts for. */
  private static final int GOLD_WEIGHT = 4;

  public final WordStatistics statistics;
  public final Vocabulary words;
  public final Trie trie;

  /** The id that stands for a sentence's edge. */
  public final int edge;

  private final int[] fusionCuts;

  private Dictionary(WordStatistics statistics, int[] fusionCuts) {
    this.statistics = statistics;
    this.words = statistics.words();
    this.trie = new Trie(words);
    this.edge = words.id(WordCounts.EDGE);
    this.fusionCuts = fusionCuts;
  }

  /** Adds the morphemes of gold sentences to cleaned counts of typed text. */
  public static Dictionary of(WordCounts cleaned, List<List<String>> gold, int minCount) {
    WordCounts counts = new WordCounts();
    counts.addAll(cleaned);
    gold.forEach(sentence -> counts.addSentence(WordTrainingData.morphemes(sentence), GOLD_WEIGHT));
    Map<String, Integer> fusions = Fusions.addTo(counts);
    WordStatistics statistics = WordStatistics.of(counts, minCount, 2);
    int[] cuts = new int[statistics.words().size()];
    Arrays.setAll(cuts, id -> fusions.getOrDefault(statistics.words().word(id), 0));
    return new Dictionary(statistics, cuts);
  }

  public static Dictionary read(ModelInput in) {
    WordStatistics statistics = WordStatistics.read(in);
    int[] cuts = in.readInts(statistics.words().size(), Integer.MAX_VALUE);
    for (int id = 0; id < cuts.length; id++) {
      ModelInput.check(
          cuts[id] == 0 || cuts[id] < statistics.words().length(id), "a cut lies outside its word");
    }
    return new Dictionary(statistics, cuts);
  }

  public void write(ModelOutput out) {
    statistics.write(out);
    out.writeInts(fusionCuts);
  }

  public int count(int id) {
    return statistics.count(id);
  }

  public int pairCount(int left, int right) {
    return statistics.pairs().get(left, right);
  }

  public void identify(List<Piece> pieces) {
    long touched = 0;
    for (Piece piece : pieces) {
      touched += words.touch(piece.print);
    }
    Prefetch.keep(touched);
    for (Piece piece : pieces) {
      piece.id = words.id(piece.print);
    }
  }

  /** Returns the id of two pieces typed as one. */
  public int solid(Piece left, Piece right) {
    long print = Fingerprint.concat(left.print, right.print);
    return print != 0 ? words.id(print) : words.id(left.key() + right.key());
  }

  public boolean isFused(int id) {
    return fusionCuts[id] > 0;
  }

  /** Adds an identified piece to {@code out}, as two if it is a fused spelling. */
  public void addUnfused(String text, Piece piece, List<Piece> out) {
    int cut = piece.id < 0 || !piece.urdu ? 0 : fusionCuts[piece.id];
    if (cut == 0 || cut >= piece.length() || !piece.canCutBefore(cut)) {
      out.add(piece);
      return;
    }
    Piece left = piece.slice(text, 0, cut, piece.before);
    Piece right = piece.slice(text, cut, piece.length(), Gap.NOTHING);
    left.respelled = Fusions.unfuse(left.key());
    left.id = words.id(left.respelled);
    right.id = words.id(right.key());
    out.add(left);
    out.add(right);
  }
}
