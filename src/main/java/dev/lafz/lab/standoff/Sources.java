package dev.lafz.lab.standoff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The public files that the treebank's paragraphs are taken from. */
final class Sources {
  private static final Map<String, String> FILES =
      Map.of(
          "unlt", "unlt/UNLT-ST-Training-Data.txt",
          "forum", "unlt/UNLT-ST-Test-Dataset.txt",
          "voice", "common-voice/sentence-collector.txt",
          "wiki", "text/wikipedia.txt",
          "voa", "text/voa.txt",
          "ghazal", "text/ghazals.txt",
          "tale", "text/storybooks.txt",
          "tico", "text/tico19.txt",
          "law", "text/constitution.txt");

  /** A source, a line of it from 1, and perhaps an offset in that line. */
  private static final Pattern ID =
      Pattern.compile("([a-z]+)-([1-9][0-9]{0,8})(?:\\.([0-9]{1,9}))?");

  private final Path data;
  private final Map<Path, List<String>> lines = new HashMap<>();

  Sources(Path data) {
    this.data = data;
  }

  /** Returns what stands for a paragraph: its id, its length and a checksum. */
  static String reference(String id, String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return id + "\t" + text.length() + "\t" + Long.toHexString(crc.getValue());
  }

  /** Returns the text that a {@link #reference} stands for. */
  String text(String reference) throws IOException {
    String[] cells = reference.split("\t", -1);
    Matcher id = ID.matcher(cells[0]);
    String name = id.matches() && cells.length == 3 ? FILES.get(id.group(1)) : null;
    if (name == null) {
      throw new IllegalArgumentException("'" + cells[0] + "' is no place in a public source");
    }
    Path file = data.resolve(name);
    List<String> all = lines.get(file);
    if (all == null) {
      all = TextReader.lines(file);
      lines.put(file, all);
    }
    int number = Integer.parseInt(id.group(2));
    String line = number <= all.size() ? all.get(number - 1) : "";
    int begin = id.group(3) == null ? 0 : Integer.parseInt(id.group(3));
    int end = begin + Integer.parseInt(cells[1]);
    if (end > line.length() || !reference(cells[0], line.substring(begin, end)).equals(reference)) {
      throw new BadInputException(
          file,
          number,
          "not the text that was labelled; models/README.md names the version of each source");
    }
    return line.substring(begin, end);
  }
}
