package dev.lafz.lab.corpus;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.text.CharClass;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The sets on which segmenters are measured, a sentence an item. */
public final class WordTestSets {
  private static final Set<String> ENDS = Script.wordSet("۔ ؟ !");

  private WordTestSets() {}

  /** Removes every space and ZWNJ, as Zia's paper does. */
  public static List<GoldText> unspaced(List<List<String>> sentences) {
    return sentences.stream().map(words -> GoldText.retyping(words, letter -> false)).toList();
  }

  /** Types a space after a word or sub-word only where its last letter would join the next. */
  public static List<GoldText> sparinglySpaced(List<List<String>> sentences) {
    return sentences.stream()
        .map(
            words ->
                GoldText.retyping(
                    words, c -> Script.joinsNext((char) c) || CharClass.of(c) != CharClass.LETTER))
        .toList();
  }

  /** Types a space after every word and sub-word. */
  public static List<GoldText> spaced(List<List<String>> sentences) {
    return sentences.stream().map(words -> GoldText.retyping(words, letter -> true)).toList();
  }

  /** Returns the lines of the Urdu Summary Corpus whose segmented letters equal a typed line's. */
  public static List<GoldText> summaryCorpus(Path data) throws IOException {
    Path folder = data.resolve("summary-corpus");
    List<GoldText> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder.resolve("typed"))) {
      for (Path file : files.sorted().toList()) {
        List<String> typed = TextReader.lines(file);
        for (String line :
            TextReader.lines(folder.resolve("segmented").resolve(file.getFileName()))) {
          List<String> words = List.of(line.split("#"));
          typed.stream()
              .flatMap(text -> GoldText.align(text, words).stream())
              .findFirst()
              .ifPresent(lines::add);
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(folder, e);
    }
    return lines;
  }

  /** Rebuilds the input of UNLT's test set from its gold tokens, with a space between all. */
  public static List<GoldText> unltWt(Path data) throws IOException {
    List<GoldText> sentences = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (String line : TextReader.lines(data.resolve("unlt/UNLT-WT-Complete_Test_Dataset.txt"))) {
      words.add(line.strip());
      if (ENDS.contains(line.strip())) {
        sentences.add(GoldText.align(String.join(" ", words), words).orElseThrow());
        words.clear();
      }
    }
    sentences.add(GoldText.align(String.join(" ", words), words).orElseThrow());
    return sentences;
  }

  /** Returns the text and tokens of each sentence of the UD treebank's dev part. */
  public static List<GoldText> udDev(Path data) throws IOException {
    return Conllu.read(Conllu.udDev(data)).stream()
        .map(
            sentence -> GoldText.align(sentence.text(), sentence.column(Conllu.FORM)).orElseThrow())
        .toList();
  }
}
