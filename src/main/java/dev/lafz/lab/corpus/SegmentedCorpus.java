package dev.lafz.lab.corpus;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.normalize.Keys;
import dev.lafz.text.CharClass;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Segmented text in Zia's format: a sentence a line, a space between words, ZWNJ at joints. */
public final class SegmentedCorpus {
  private static final int ZIA_DEV_BEGIN = 3150;
  private static final int ZIA_TEST_BEGIN = 3500;

  private SegmentedCorpus() {}

  /** Returns each sentence as look-up keys; an underscore counts as a joint too. */
  public static List<List<String>> read(Path file) throws IOException {
    List<List<String>> sentences = sentences(TextReader.lines(file));
    if (sentences.stream()
        .flatMap(List::stream)
        .noneMatch(word -> Script.letterCode(word.charAt(0)) != 0)) {
      throw new BadInputException(file, "holds no Urdu words");
    }
    return sentences;
  }

  /** Returns a part of Zia's corpus: 3,150 lines to train, 350 to tune and the last 825 to test. */
  public static List<List<String>> zia(Path data, Part part) throws IOException {
    Path file = data.resolve("zia/data_diacritized.txt");
    List<String> all = TextReader.lines(file);
    if (all.size() <= ZIA_TEST_BEGIN) {
      throw new BadInputException(file, "shorter than the published file");
    }
    return TestSets.clean(
        data,
        part,
        sentences(
            switch (part) {
              case TRAIN -> all.subList(0, ZIA_DEV_BEGIN);
              case DEV -> all.subList(ZIA_DEV_BEGIN, ZIA_TEST_BEGIN);
              case TEST -> all.subList(ZIA_TEST_BEGIN, all.size());
            }),
        words -> words);
  }

  private static List<List<String>> sentences(List<String> lines) {
    return lines.stream()
        .map(SegmentedCorpus::keys)
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  private static List<String> keys(String line) {
    return Arrays.stream(line.split("[\\s\\h]+"))
        .filter(word -> !word.codePoints().allMatch(CharClass::isBlank))
        .map(Keys::key)
        .toList();
  }
}
