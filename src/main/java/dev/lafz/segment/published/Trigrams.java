package dev.lafz.segment.published;

import dev.lafz.lexicon.PairTable;
import dev.lafz.lexicon.Vocabulary;
import dev.lafz.lexicon.WordCounts;
import dev.lafz.model.ModelInput;
import dev.lafz.model.ModelOutput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts of word triples.
 *
 * @param contexts numbers each pair that begins a triple, from 1
 * @param counts holds, for a context's number and a word, how often the word followed
 */
record Trigrams(PairTable contexts, PairTable counts) {
  static Trigrams of(Vocabulary words, List<List<String>> sentences) {
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    Map<List<Integer>, Integer> counts = new LinkedHashMap<>();
    for (List<String> sentence : sentences) {
      List<Integer> ids =
          sentence.stream().map(word -> words.id(WordCounts.placeholder(word))).toList();
      for (int i = 2; i < ids.size(); i++) {
        if (!ids.subList(i - 2, i + 1).contains(Vocabulary.UNKNOWN)) {
          int context = numbers.computeIfAbsent(ids.subList(i - 2, i), pair -> numbers.size() + 1);
          counts.merge(List.of(context, ids.get(i)), 1, Integer::sum);
          counts.merge(List.of(0, context), 1, Integer::sum);
        }
      }
    }
    return new Trigrams(PairTable.of(numbers), PairTable.of(counts));
  }

  static Trigrams read(ModelInput in) {
    return new Trigrams(
        PairTable.read(in, Integer.MAX_VALUE), PairTable.read(in, Integer.MAX_VALUE));
  }

  void write(ModelOutput out) {
    contexts.write(out);
    counts.write(out);
  }

  int count(int first, int second, int third) {
    int context = contexts.get(first, second);
    return context == 0 ? 0 : counts.get(context, third);
  }

  /** Returns how many triples begin with a pair; row 0 of the counts holds these totals. */
  int count(int first, int second) {
    return counts.get(0, contexts.get(first, second));
  }
}
