package dev.lafz.lab.corpus;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The model-labelled stand-off entities over the paragraphs that lie beside the treebank. */
public final class TreebankEntities {
  /** Neighbouring paragraphs share their names, so they go into a part together. */
  private static final int BLOCK = 20;

  private TreebankEntities() {}

  /** Returns the paragraphs of some parts; every tenth block of them is dev. */
  public static List<LabelledText> read(Path data, Part... parts) throws IOException {
    Map<String, List<LabelledText.Name>> names = names(data.resolve("treebank/entities.tsv"));
    List<String> lines = TextReader.lines(data.resolve("treebank/entities-text.tsv"));
    List<LabelledText> texts = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String[] cells = lines.get(i).split("\t", 2);
      if (cells.length == 2
          && List.of(parts).contains(i / BLOCK % 10 == 9 ? Part.DEV : Part.TRAIN)) {
        texts.add(new LabelledText(cells[1], names.getOrDefault(cells[0], List.of())));
      }
    }
    return TestSets.clean(data, Part.TRAIN, texts, text -> List.of(text.text()));
  }

  private static Map<String, List<LabelledText.Name>> names(Path file) throws IOException {
    Map<String, List<LabelledText.Name>> names = new HashMap<>();
    List<String> rows = TextReader.lines(file);
    for (int i = 1; i < rows.size(); i++) {
      if (!rows.get(i).matches("[^\t]+\t([0-9]{1,9}\t){2}[A-Z]+")) {
        throw new BadInputException(file, i + 1, "expected id, begin, end and type");
      }
      String[] cells = rows.get(i).split("\t", -1);
      Span span = new Span(Integer.parseInt(cells[1]), Integer.parseInt(cells[2]));
      names
          .computeIfAbsent(cells[0], id -> new ArrayList<>())
          .add(new LabelledText.Name(span, cells[3]));
    }
    return names;
  }
}
