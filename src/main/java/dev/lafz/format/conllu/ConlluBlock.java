package dev.lafz.format.conllu;

import dev.lafz.io.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The lines of one sentence of CoNLL-U.
 *
 * @param line the number of its first line in the file
 * @param lines all its lines as they stand, comments too
 * @param words the cells of its word lines, which leaves out multiword ranges and empty nodes
 */
public record ConlluBlock(int line, List<String> lines, List<List<String>> words) {
  public static final int FORM = 1;
  public static final int LEMMA = 2;
  public static final int UPOS = 3;
  public static final int XPOS = 4;
  public static final int FEATS = 5;
  public static final int HEAD = 6;
  public static final int DEPREL = 7;
  public static final int DEPS = 8;
  public static final int MISC = 9;

  private static final int COLUMNS = 10;
  private static final Pattern ID = Pattern.compile("[0-9]{1,9}([-.][0-9]{1,9})?");

  /** Cuts a file's lines into sentences; messages call it {@code source}. */
  public static List<ConlluBlock> parse(String source, List<String> lines)
      throws BadInputException {
    List<ConlluBlock> blocks = new ArrayList<>();
    List<String> kept = new ArrayList<>();
    List<List<String>> words = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= lines.size(); i++) {
      String line = i < lines.size() ? lines.get(i).strip() : "";
      if (line.isEmpty()) {
        if (!words.isEmpty()) {
          blocks.add(new ConlluBlock(first + 1, List.copyOf(kept), List.copyOf(words)));
          kept.clear();
          words.clear();
          first = i + 1;
        }
        continue;
      }
      kept.add(line);
      if (!line.startsWith("#")) {
        List<String> cells = cells(line);
        if (!isRow(cells) || cells.get(FORM).isEmpty()) {
          throw new BadInputException(
              source,
              i + 1,
              "expected a CoNLL-U line: a number, a word and eight more tab-separated columns");
        }
        if (isWordId(cells.get(0))) {
          words.add(cells);
        }
      }
    }
    return blocks;
  }

  /** Returns a line's cells, without the spaces around them. */
  public static List<String> cells(String line) {
    String[] cells = line.split("\t", -1);
    Arrays.setAll(cells, i -> cells[i].strip());
    return List.of(cells);
  }

  /** Whether cells are those of a word, a multiword range or an empty node. */
  public static boolean isRow(List<String> cells) {
    return cells.size() == COLUMNS && ID.matcher(cells.get(0)).matches();
  }

  /** Whether a line's first cell is a word's number. */
  public static boolean isWordId(String cell) {
    return cell.chars().allMatch(Character::isDigit);
  }

  List<String> column(int column) {
    return words.stream().map(cells -> cells.get(column)).toList();
  }
}
