package dev.lafz.sentence.passage;

import dev.lafz.Internal;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.WordClasses;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.text.Atoms;
import dev.lafz.text.CharClass;
import dev.lafz.text.Script;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What sentence splitters learn from.
 *
 * @param documents runs of consecutive sentences, as typed
 * @param statistics counts over other text than the documents, or they would mislead the training
 * @param nonFinalWords words whose usual part of speech cannot end a sentence
 * @param paragraphs other text with its sentences as they were typed, each with the blanks after it
 */
@Internal
public record SentenceTrainingData(
    List<List<String>> documents,
    WordStatistics statistics,
    WordClasses classes,
    Set<String> nonFinalWords,
    List<List<String>> paragraphs) {
  public SentenceTrainingData(
      List<List<String>> documents,
      WordStatistics statistics,
      WordClasses classes,
      Set<String> nonFinalWords) {
    this(documents, statistics, classes, nonFinalWords, List.of());
  }

  /** Pairs a user's corpus with the shipped lexicon. */
  public static SentenceTrainingData of(List<List<String>> documents) {
    return new SentenceTrainingData(
        documents, Lexicon.shipped().statistics(), Lexicon.shipped().classes(), Set.of());
  }

  /**
   * Joins each document's sentences, dropping the final mark of those that {@code dropped} picks.
   */
  public void forEachPassage(IntPredicate dropped, BiConsumer<Passage, BitSet> withStarts) {
    int number = 0;
    for (List<String> document : documents) {
      StringBuilder text = new StringBuilder();
      BitSet offsets = new BitSet();
      for (String sentence : document) {
        offsets.set(text.length());
        text.append(dropped.test(number++) ? withoutFinalMark(sentence) : sentence.strip())
            .append(' ');
      }
      Passage passage = new Passage(Atoms.scan(text.toString(), 0, text.length()));
      BitSet starts = new BitSet();
      IntStream.range(1, passage.size())
          .filter(atom -> offsets.get(passage.atoms.begin(atom)))
          .forEach(starts::set);
      withStarts.accept(passage, starts);
    }
  }

  /**
   * Returns the number of atoms in each sentence that has any; of the paragraphs, if there are
   * some.
   */
  public int[] lengths() {
    return (paragraphs.isEmpty() ? documents : paragraphs)
        .stream()
            .flatMap(List::stream)
            .mapToInt(sentence -> Atoms.scan(sentence, 0, sentence.length()).size())
            .filter(length -> length > 0)
            .toArray();
  }

  /** Removes the marks and blanks that end a sentence. */
  public static String withoutFinalMark(String sentence) {
    int end = sentence.length();
    while (end > 0
        && (Script.isTerminal(sentence.charAt(end - 1))
            || CharClass.isBlank(sentence.charAt(end - 1)))) {
      end--;
    }
    return sentence.substring(0, end).strip();
  }
}
