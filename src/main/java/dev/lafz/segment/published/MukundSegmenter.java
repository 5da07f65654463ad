package dev.lafz.segment.published;

import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.piece.Piece;
import dev.lafz.text.Script;
import java.util.List;

/**
 * Mukund and Srihari (2009): a character-position HMM and boundary rules propose words. Where one
 * is not in the lexicon, its end moves up to three letters either way, to the known word that is
 * likeliest after the word before.
 */
record MukundSegmenter(LatticeResources resources) {
  private static final int WINDOW = 3;

  List<Piece> segment(String text, List<Piece> chunks) {
    return LetterRun.recutAll(text, chunks, resources.dictionary().edge, gap -> false, this::label);
  }

  private int[] label(LetterRun run) {
    int[] proposed = resources.positions().label(run, gap -> isBoundaryByRule(run, gap));
    int[] labels = new int[run.length()];
    int previous = run.leftWord;
    for (int begin = 0, end; begin < run.length(); begin = end) {
      labels[begin] = LetterRun.BOUNDARY;
      end = begin + 1;
      while (end < run.length() && proposed[end] == LetterRun.INSIDE) {
        end++;
      }
      if (word(run, begin, end) < 0) {
        end = likeliestEnd(run, previous, begin, end);
      }
      previous = word(run, begin, end);
    }
    return labels;
  }

  private static boolean isBoundaryByRule(LetterRun run, int gap) {
    char before = run.letter(gap - 1);
    return Script.isFinalOnly(before) || (before == 'ی' && run.letter(gap) == 'ی');
  }

  private int likeliestEnd(LetterRun run, int previous, int begin, int proposed) {
    int best = proposed;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int end = Math.max(begin + 1, proposed - WINDOW);
        end <= Math.min(run.length(), proposed + WINDOW);
        end++) {
      int word = word(run, begin, end);
      if (word >= 0 && resources.laplaceBigramCost(previous, word) <= bestCost) {
        bestCost = resources.laplaceBigramCost(previous, word);
        best = end;
      }
    }
    return best;
  }

  private int word(LetterRun run, int begin, int end) {
    return resources.dictionary().words.id(run.letters, begin, end);
  }
}
