package dev.lafz.lab.corpus;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Reads CoNLL-U. Multiword ranges and empty nodes are passed over. */
public final class Conllu {
  public static final int FORM = 1;
  public static final int LEMMA = 2;
  public static final int UPOS = 3;
  public static final int XPOS = 4;
  public static final int MISC = 9;

  private static final int COLUMNS = 10;
  private static final Pattern ID = Pattern.compile("[0-9]{1,9}([-.][0-9]{1,9})?");

  /**
   * The lines of one sentence.
   *
   * @param line the number of its first line in the file
   * @param lines all its lines as they stand, comments too
   * @param words the cells of its word lines
   */
  public record Block(int line, List<String> lines, List<List<String>> words) {
    public List<String> column(int column) {
      return words.stream().map(cells -> cells.get(column)).toList();
    }

    /** Returns the sentence's text, rebuilt from the words and their spacing. */
    public String text() {
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < words.size(); i++) {
        text.append(words.get(i).get(FORM))
            .append(i + 1 < words.size() && hasSpaceAfter(i) ? " " : "");
      }
      return text.toString();
    }

    public boolean hasSpaceAfter(int word) {
      return !words.get(word).get(MISC).contains("SpaceAfter=No");
    }
  }

  private Conllu() {}

  /** Returns the path of the UD treebank's dev part, which is for evaluation only. */
  public static Path udDev(Path data) {
    return data.resolve("evaluation-only/ur_udtb-ud-dev.conllu");
  }

  public static List<Block> read(Path file) throws IOException {
    return parse(file.toString(), TextReader.lines(file));
  }

  /** Whether a line is a CoNLL-U word line. */
  public static boolean isWordLine(String line) {
    String[] cells = line.split("\t", -1);
    return cells.length == COLUMNS && ID.matcher(cells[0]).matches();
  }

  public static List<Block> parse(String source, List<String> lines) throws BadInputException {
    List<Block> blocks = new ArrayList<>();
    List<List<String>> words = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= lines.size(); i++) {
      String line = i < lines.size() ? lines.get(i).strip() : "";
      if (line.isEmpty() && !words.isEmpty()) {
        blocks.add(
            new Block(
                first + 1,
                lines.subList(first, i).stream()
                    .map(String::strip)
                    .filter(kept -> !kept.isEmpty())
                    .toList(),
                List.copyOf(words)));
        words.clear();
        first = i + 1;
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        List<String> cells = Arrays.stream(line.split("\t", -1)).map(String::strip).toList();
        if (!isWordLine(line) || cells.get(FORM).isEmpty()) {
          throw new BadInputException(
              source,
              i + 1,
              "expected a CoNLL-U line: a number, a word and eight more tab-separated columns");
        }
        if (cells.get(0).chars().allMatch(Character::isDigit)) {
          words.add(cells);
        }
      }
    }
    return blocks;
  }
}
