package dev.lafz.lab.corpus;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.sentence.passage.SentenceTrainingData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Corpora of sentences, to train splitters on and to measure them by. */
public final class SentenceSets {
  private static final int PARAGRAPH = 10;

  /** So many lines of UNLT's file are the test set; the rest is forum text to learn from. */
  static final int UNLT_ST_LINES = 4000;

  private SentenceSets() {}

  /** Reads a sentence a line, with blank lines between documents. */
  public static List<List<String>> read(Path file) throws IOException {
    List<List<String>> documents = new ArrayList<>();
    List<String> document = new ArrayList<>();
    for (String line : TextReader.lines(file)) {
      if (!line.isBlank()) {
        document.add(line.strip());
      } else if (!document.isEmpty()) {
        documents.add(document);
        document = new ArrayList<>();
      }
    }
    documents.add(document);
    if (documents.stream().allMatch(sentences -> sentences.size() < 2)) {
      throw new BadInputException(file, "expected a sentence a line, and at least two in a row");
    }
    return documents;
  }

  /** Returns the lines of unlt-st. */
  public static List<String> unltSt(Path data) throws IOException {
    return TextReader.lines(data.resolve("unlt/UNLT-ST-Test-Dataset.txt")).stream()
        .limit(UNLT_ST_LINES)
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** Returns the sentences of the UD treebank's dev part. */
  public static List<String> udDev(Path data) throws IOException {
    return Conllu.read(Conllu.udDev(data)).stream().map(Conllu.Block::text).toList();
  }

  /** Joins sentences with spaces, ten to a paragraph. */
  public static List<GoldText> paragraphs(List<String> sentences) {
    return IntStream.iterate(0, from -> from < sentences.size(), from -> from + PARAGRAPH)
        .mapToObj(
            from ->
                GoldText.joining(
                    sentences.subList(from, Math.min(sentences.size(), from + PARAGRAPH))))
        .toList();
  }

  /** Drops the final mark of every fifth sentence, from the third on. */
  public static List<String> partlyUnmarked(List<String> sentences) {
    return IntStream.range(0, sentences.size())
        .mapToObj(
            i ->
                i % 5 == 2
                    ? SentenceTrainingData.withoutFinalMark(sentences.get(i))
                    : sentences.get(i))
        .toList();
  }
}
