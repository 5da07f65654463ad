package dev.lafz.lab.corpus;

import static java.util.Objects.requireNonNull;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import dev.lafz.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Our model-labelled stand-off entities over UNLT's raw news text. */
public final class NewsEntities {
  private static final int BLOCK = 20;
  private static final int BLOCKS_PER_DEV_BLOCK = 6;

  private NewsEntities() {}

  /** Returns the labelled text of each line of the parts asked for; every sixth block is dev. */
  public static List<LabelledText> read(Path data, Part... parts) throws IOException {
    List<String> lines = new RawText(data).newsAsPublished();
    Path file = data.resolve("news-entities/entities.tsv");
    List<String> rows = TextReader.lines(file);
    SortedMap<Integer, List<LabelledText.Name>> byLine = new TreeMap<>();
    for (int i = 1; i < rows.size(); i++) {
      String[] cells = rows.get(i).split("\t", -1);
      if (!rows.get(i).matches("([0-9]{1,9}\t){3}[A-Z]+")) {
        throw new BadInputException(file, i + 1, "expected line, begin, end and type");
      }
      byLine
          .computeIfAbsent(Integer.parseInt(cells[0]) - 1, line -> new ArrayList<>())
          .add(
              new LabelledText.Name(
                  new Span(Integer.parseInt(cells[1]), Integer.parseInt(cells[2])), cells[3]));
    }
    List<LabelledText> texts = new ArrayList<>();
    byLine.forEach(
        (line, spans) -> {
          if (List.of(parts)
              .contains(line / BLOCK % BLOCKS_PER_DEV_BLOCK == 3 ? Part.DEV : Part.TRAIN)) {
            texts.add(labelled(lines.get(line), spans));
          }
        });
    return TestSets.clean(data, Part.TRAIN, texts, text -> List.of(text.text()));
  }

  /** Blanks out what lies outside the labelled regions, which keeps the offsets. */
  private static LabelledText labelled(String line, List<LabelledText.Name> spans) {
    StringBuilder text = new StringBuilder(" ".repeat(line.length()));
    Map<Boolean, List<LabelledText.Name>> regions =
        spans.stream().collect(Collectors.partitioningBy(span -> span.type().equals("REGION")));
    requireNonNull(regions.get(true))
        .forEach(
            region ->
                text.replace(region.span().begin(), region.span().end(), region.span().of(line)));
    return new LabelledText(text.toString(), requireNonNull(regions.get(false)));
  }
}
