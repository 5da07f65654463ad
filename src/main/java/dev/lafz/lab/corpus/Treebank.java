package dev.lafz.lab.corpus;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Our treebank, which is model-labelled: paragraphs as they were typed, with every layer. */
public final class Treebank {
  /**
   * A paragraph and its sentences.
   *
   * @param id its source, a hyphen and its place there
   */
  public record Paragraph(String id, String text, List<Conllu.Block> sentences) {
    public String source() {
      return id.substring(0, Math.max(0, id.indexOf('-')));
    }
  }

  private static final String NEW_PARAGRAPH = "# newpar id = ";

  private Treebank() {}

  /** Reads some parts: every tenth paragraph is dev, and the others are train. */
  public static List<Paragraph> read(Path data, Part... parts) throws IOException {
    List<Paragraph> all = paragraphs(data.resolve("treebank/train.conllu"));
    TestSets tests = TestSets.of(data);
    return IntStream.range(0, all.size())
        .filter(i -> List.of(parts).contains(i % 10 == 9 ? Part.DEV : Part.TRAIN))
        .mapToObj(all::get)
        .filter(paragraph -> !tests.overlaps(paragraph.text()))
        .toList();
  }

  /** Returns the sentences of some parts. */
  public static List<Conllu.Block> sentences(Path data, Part... parts) throws IOException {
    return read(data, parts).stream().flatMap(paragraph -> paragraph.sentences().stream()).toList();
  }

  /** Reads a {@code .conllu} file whose raw paragraphs lie beside it in a {@code .tsv}. */
  public static List<Paragraph> paragraphs(Path conllu) throws IOException {
    Path raw =
        conllu.resolveSibling(String.valueOf(conllu.getFileName()).replace(".conllu", ".tsv"));
    Map<String, Paragraph> paragraphs = new LinkedHashMap<>();
    for (String line : TextReader.lines(raw)) {
      String[] cells = line.split("\t", 2);
      if (cells.length == 2) {
        paragraphs.put(cells[0], new Paragraph(cells[0], cells[1], new ArrayList<>()));
      }
    }
    Paragraph current = null;
    for (Conllu.Block block : Conllu.read(conllu)) {
      String first = block.lines().get(0);
      if (first.startsWith(NEW_PARAGRAPH)) {
        current = paragraphs.get(first.substring(NEW_PARAGRAPH.length()));
      }
      if (current == null) {
        throw new BadInputException(
            conllu.toString(), block.line(), "its paragraph is not in " + raw);
      }
      current.sentences().add(block);
    }
    return List.copyOf(paragraphs.values());
  }
}
