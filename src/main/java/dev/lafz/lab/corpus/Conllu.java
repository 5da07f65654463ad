package dev.lafz.lab.corpus;

import dev.lafz.format.conllu.ConlluBlock;
import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads CoNLL-U as a corpus. Multiword ranges and empty nodes are passed over. */
public final class Conllu {
  public static final int FORM = ConlluBlock.FORM;
  public static final int LEMMA = ConlluBlock.LEMMA;
  public static final int UPOS = ConlluBlock.UPOS;
  public static final int XPOS = ConlluBlock.XPOS;
  public static final int FEATS = ConlluBlock.FEATS;
  public static final int HEAD = ConlluBlock.HEAD;
  public static final int DEPREL = ConlluBlock.DEPREL;
  public static final int MISC = ConlluBlock.MISC;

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
    return ConlluBlock.isRow(ConlluBlock.cells(line));
  }

  public static List<Block> parse(String source, List<String> lines) throws BadInputException {
    return ConlluBlock.parse(source, lines).stream()
        .map(block -> new Block(block.line(), block.lines(), block.words()))
        .toList();
  }
}
