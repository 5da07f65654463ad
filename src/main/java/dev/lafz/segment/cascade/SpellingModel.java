package dev.lafz.segment.cascade;

import dev.lafz.lexicon.Vocabulary;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import dev.lafz.segment.lattice.Costs;
import dev.lafz.text.Script;
import java.util.Arrays;

/** How likely a string is as a word that the dictionary lacks: a trigram model of letters. */
final class SpellingModel {
  private static final int CODES = 64;
  private static final int EDGE = CODES - 1;

  private final int[] costs;

  private SpellingModel(int[] costs) {
    this.costs = costs;
  }

  /**
   * Learns from the dictionary's words, each counted once, as rare words are what it must judge.
   */
  static SpellingModel of(Vocabulary words) {
    int[] trigrams = new int[CODES * CODES * CODES];
    int[] contexts = new int[CODES * CODES];
    int[] bigrams = new int[CODES * CODES];
    int[] letters = new int[CODES];
    for (int id = 0; id < words.size(); id++) {
      int context = EDGE * CODES + EDGE;
      for (int i = 0; i <= words.length(id); i++) {
        int code = i == words.length(id) ? EDGE : Script.letterCode(words.letter(id, i));
        trigrams[context * CODES + code]++;
        contexts[context]++;
        letters[context % CODES]++;
        context = context % CODES * CODES + code;
        bigrams[context]++;
      }
    }
    int[] costs = new int[trigrams.length];
    Arrays.setAll(
        costs,
        i -> {
          double bigram =
              (bigrams[i % bigrams.length] + 0.05) / (letters[i / CODES % CODES] + 0.05 * CODES);
          return (int)
              Math.round(
                  -Costs.NAT
                      * StrictMath.log((trigrams[i] + 8 * bigram) / (contexts[i / CODES] + 8)));
        });
    return new SpellingModel(costs);
  }

  static SpellingModel read(ModelInput in) {
    return new SpellingModel(in.readInts(CODES * CODES * CODES, 1 << 12));
  }

  void write(ModelOutput out) {
    out.writeInts(costs);
  }

  /** Returns the context before a word's first letter. */
  static int start() {
    return EDGE * CODES + EDGE;
  }

  static int after(int context, char letter) {
    return context % CODES * CODES + Script.letterCode(letter);
  }

  int letterCost(int context, char letter) {
    return costs[context * CODES + Script.letterCode(letter)];
  }

  int endCost(int context) {
    return costs[context * CODES + EDGE];
  }
}
