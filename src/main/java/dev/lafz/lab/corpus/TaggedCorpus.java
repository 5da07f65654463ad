package dev.lafz.lab.corpus;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.morph.words.Analysis;
import dev.lafz.pos.tags.CleTagset;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads tagged corpora in any tagset: CoNLL-U, word-tab-tag, or word/TAG. */
public final class TaggedCorpus {
  /** Which tag of a CoNLL-U file to read. */
  public enum Column {
    XPOS,
    UPOS,
    /** XPOS as the fine tag and UPOS as the coarse one. */
    BOTH
  }

  private static final Set<String> ENDS = Script.wordSet("۔ ؟ !");

  private TaggedCorpus() {}

  /** Reads a file, telling its format from its first line that is no comment. */
  public static List<TaggedSentence> read(Path file, Column column) throws IOException {
    List<String> lines = TextReader.lines(file);
    String first =
        lines.stream()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElseThrow(() -> new BadInputException(file, "holds no tagged words"));
    if (first.split("\t", -1).length > 4) {
      return conllu(file, lines, column);
    }
    return first.contains("\t") ? columns(file, lines) : slashed(file, lines);
  }

  private static List<TaggedSentence> conllu(Path file, List<String> lines, Column column)
      throws IOException {
    List<TaggedSentence> sentences = new ArrayList<>();
    for (Conllu.Block block : Conllu.parse(file.toString(), lines)) {
      sentences.add(
          new TaggedSentence(
              block.column(Conllu.FORM),
              tags(file, block, column == Column.UPOS ? Column.UPOS : Column.XPOS),
              column == Column.BOTH ? universalTags(file, block) : List.of()));
    }
    return sentences;
  }

  /** Returns the words of CoNLL-U sentences with both their tags. */
  public static List<TaggedSentence> of(List<Conllu.Block> blocks) {
    return blocks.stream()
        .map(
            block ->
                new TaggedSentence(
                    block.column(Conllu.FORM),
                    block.column(Conllu.XPOS),
                    block.column(Conllu.UPOS)))
        .toList();
  }

  /**
   * Returns the words of CoNLL-U sentences with their UPOS and one more column.
   *
   * @throws IllegalArgumentException if either column is empty throughout
   */
  public static List<List<Analysis>> analyses(List<Conllu.Block> blocks, int column, String name) {
    requireFilled(blocks, column, name);
    requireFilled(blocks, Conllu.UPOS, "UPOS");
    return blocks.stream()
        .map(
            block ->
                block.words().stream()
                    .map(
                        cells ->
                            Analysis.of(
                                cells.get(Conllu.FORM), cells.get(Conllu.UPOS), cells.get(column)))
                    .toList())
        .toList();
  }

  private static void requireFilled(List<Conllu.Block> blocks, int column, String name) {
    if (blocks.stream().allMatch(block -> block.column(column).stream().allMatch("_"::equals))) {
      throw new IllegalArgumentException("the corpus's " + name + " column is empty");
    }
  }

  private static List<String> tags(Path file, Conllu.Block block, Column column)
      throws BadInputException {
    List<String> tags = block.column(column == Column.UPOS ? Conllu.UPOS : Conllu.XPOS);
    if (tags.contains("_")) {
      throw new BadInputException(
          file,
          line(block, tags.indexOf("_")),
          "the " + column + " column is empty; choose the other (--column)");
    }
    return tags;
  }

  private static List<String> universalTags(Path file, Conllu.Block block)
      throws BadInputException {
    List<String> tags = tags(file, block, Column.UPOS);
    for (int i = 0; i < tags.size(); i++) {
      if (!CleTagset.isUniversal(tags.get(i))) {
        throw new BadInputException(
            file,
            line(block, i),
            "'" + tags.get(i) + "' is no UD v2 tag; read one column (--column)");
      }
    }
    return tags;
  }

  private static int line(Conllu.Block block, int word) {
    return block.line() + block.lines().indexOf(String.join("\t", block.words().get(word)));
  }

  /** A blank line ends a sentence; in a file that has none between its words, a final mark does. */
  private static List<TaggedSentence> columns(Path file, List<String> lines) throws IOException {
    boolean hasBreaks =
        lines.stream()
            .dropWhile(String::isBlank)
            .dropWhile(line -> !line.isBlank())
            .anyMatch(line -> !line.isBlank());
    List<TaggedSentence> sentences = new ArrayList<>();
    List<String> words = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    for (int i = 0; i <= lines.size(); i++) {
      String line = i < lines.size() ? lines.get(i).strip() : "";
      String[] cells = line.split("\t", -1);
      if (cells.length == 2) {
        words.add(cells[0].strip());
        tags.add(cells[1].strip());
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        throw new BadInputException(file, i + 1, "expected a word, a tab and a tag");
      }
      if (!words.isEmpty() && (line.isEmpty() || (!hasBreaks && ENDS.contains(cells[0].strip())))) {
        sentences.add(new TaggedSentence(words, tags));
        words.clear();
        tags.clear();
      }
    }
    return sentences;
  }

  private static List<TaggedSentence> slashed(Path file, List<String> lines) throws IOException {
    List<TaggedSentence> sentences = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00A0', ' ').strip();
      if (line.isEmpty() || line.startsWith("# ")) {
        continue;
      }
      List<String> words = new ArrayList<>();
      List<String> tags = new ArrayList<>();
      for (String item : line.split("\\s+", -1)) {
        int slash = item.lastIndexOf('/');
        if (slash < 1 || slash + 1 == item.length()) {
          throw new BadInputException(
              file, i + 1, "expected word/TAG for word " + (words.size() + 1));
        }
        words.add(item.substring(0, slash));
        tags.add(item.substring(slash + 1));
      }
      sentences.add(new TaggedSentence(words, tags));
    }
    return sentences;
  }
}
