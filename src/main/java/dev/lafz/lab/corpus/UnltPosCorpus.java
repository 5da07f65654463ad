package dev.lafz.lab.corpus;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The UNLT POS files. They have no sentence breaks, and their stretches differ in quality. */
public final class UnltPosCorpus {
  private static final int MAGAZINE_BEGIN = 49_883;
  private static final int MAGAZINE_END = 163_569;

  /** From here on the training file repeats the test file, and is never read. */
  private static final int LEAK_BEGIN = 179_990;

  private static final int BLOCK = 20;
  private static final Set<String> ENDS = Script.wordSet("۔ ؟ !");

  private final Path data;
  private final Path folder;

  public UnltPosCorpus(Path data) {
    this.data = data;
    folder = data.resolve("unlt");
  }

  /**
   * Returns a part of the consistently tagged stretch: of ten blocks, the last two are dev and
   * test.
   */
  public List<TaggedSentence> magazine(Part part) throws IOException {
    List<TaggedSentence> all = sentences(trainingRows().subList(MAGAZINE_BEGIN, MAGAZINE_END));
    return TestSets.clean(
        data,
        part,
        IntStream.range(0, all.size())
            .filter(i -> part.ordinal() == Math.max(0, i / BLOCK % 10 - 7))
            .mapToObj(all::get)
            .toList(),
        TaggedSentence::words);
  }

  /** Returns the train and dev parts together, for a model whose tuning is done. */
  public List<TaggedSentence> magazineWithoutTest() throws IOException {
    return Stream.concat(magazine(Part.TRAIN).stream(), magazine(Part.DEV).stream()).toList();
  }

  /** Returns the noisy stretches, which look machine-tagged. */
  public List<TaggedSentence> web() throws IOException {
    List<String> rows = trainingRows();
    return TestSets.clean(
        data,
        Part.TRAIN,
        Stream.of(rows.subList(0, MAGAZINE_BEGIN), rows.subList(MAGAZINE_END, LEAK_BEGIN))
            .flatMap(stretch -> sentences(stretch).stream())
            .toList(),
        TaggedSentence::words);
  }

  /** Returns the published test file. */
  public List<TaggedSentence> test() throws IOException {
    List<String> rows = TextReader.lines(folder.resolve("UNLT-POS-Test-Dataset.txt"));
    return sentences(rows.subList(Math.min(1, rows.size()), rows.size()));
  }

  private List<String> trainingRows() throws IOException {
    Path file = folder.resolve("UNLT-POS-Train-Dataset.txt");
    List<String> rows = TextReader.lines(file);
    if (rows.size() < LEAK_BEGIN) {
      throw new BadInputException(file, "shorter than the published file");
    }
    return rows;
  }

  private static List<TaggedSentence> sentences(List<String> rows) {
    List<TaggedSentence> sentences = new ArrayList<>();
    List<String> words = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      String[] cells = rows.get(i).split("\t", -1);
      String word = cells[0].strip();
      if (!word.isEmpty() && cells.length > 1) {
        words.add(word);
        tags.add(mend(cells[1].strip()));
      }
      if (!words.isEmpty() && (ENDS.contains(word) || i + 1 == rows.size())) {
        sentences.add(new TaggedSentence(words, tags));
        words.clear();
        tags.clear();
      }
    }
    return sentences;
  }

  /** Mends slips of the keyboard; what remains in lower case is the tail of a web address. */
  private static String mend(String tag) {
    String upper = tag.toUpperCase(Locale.ROOT);
    return upper.equals("NPP") ? "NNP" : upper.equals(tag) || upper.length() <= 3 ? upper : "FF";
  }
}
