package dev.lafz.segment.published;

import dev.lafz.segment.lattice.Dictionary;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * UNLT-WT (Shafi and others, 2021): of the readings without errors, those with fewest morphemes; of
 * these, the likeliest by trigrams, backing off to bigrams and to Laplace's smoothing; then
 * multiword look-up.
 *
 * @param keepsSpaces whether typed spaces are boundaries; the paper removes them first
 */
record UnltTokenizer(LatticeResources resources, boolean keepsSpaces) implements Ranker {
  // Far enough apart that each criterion only breaks the ties of the one before.
  private static final double WORD_COST = 1e4;
  private static final double ERROR_COST = 1e7;

  List<Piece> segment(String text, List<Piece> chunks) {
    Dictionary dictionary = resources.dictionary();
    List<Piece> pieces =
        LetterRun.recutAll(text, chunks, dictionary.edge, gap -> keepsSpaces, this::match);
    resources.multiwords().joints(pieces, Multiwords.Source.DICTIONARY).stream()
        .mapToObj(pieces::get)
        .forEach(Piece::join);
    return pieces;
  }

  private int[] match(LetterRun run) {
    int[] labels = label(run, resources.dictionary().trie);
    return keepsSpaces && !isCredible(run, labels) ? new int[labels.length] : labels;
  }

  /** A typed word is cut only after non-joiners, into words known to occur side by side. */
  private boolean isCredible(LetterRun run, int[] labels) {
    int[] cuts =
        IntStream.rangeClosed(0, labels.length)
            .filter(gap -> gap == 0 || gap == labels.length || labels[gap] != LetterRun.INSIDE)
            .toArray();
    IntUnaryOperator word = i -> resources.dictionary().words.id(run.letters, cuts[i - 1], cuts[i]);
    return IntStream.range(1, cuts.length - 1)
        .allMatch(
            i ->
                !Script.joinsNext(run.letter(cuts[i] - 1))
                    && resources.dictionary().pairCount(word.applyAsInt(i), word.applyAsInt(i + 1))
                        > 0);
  }

  @Override
  public double cost(int beforePrevious, int previous, int word) {
    if (word == ERROR) {
      return ERROR_COST;
    }
    int trigram = resources.trigrams().count(beforePrevious, previous, word);
    if (trigram > 0) {
      return WORD_COST
          + LatticeResources.cost(trigram, resources.trigrams().count(beforePrevious, previous));
    }
    Dictionary dictionary = resources.dictionary();
    int bigram = dictionary.pairCount(previous, word);
    return WORD_COST
        + (bigram > 0
            ? LatticeResources.cost(bigram, dictionary.count(previous))
            : resources.laplaceBigramCost(previous, word));
  }
}
