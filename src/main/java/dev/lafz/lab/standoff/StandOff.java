package dev.lafz.lab.standoff;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.io.AtomicFile;
import dev.lafz.io.BadInputException;
import dev.lafz.io.TextReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** Converts between the treebank in the data folder and its labels in the repository. */
public final class StandOff {
  static final String CONLLU = "train.conllu";
  static final String CONLLU_TEXT = "train.tsv";
  static final String ENTITIES = "entities.tsv";
  static final String ENTITY_TEXT = "entities-text.tsv";

  /** Opens the line that refers to a paragraph. */
  static final String PARAGRAPH = "@";

  private static final String WORD_LABELS = "words.tsv.gz";
  private static final String ENTITY_LABELS = "entities.tsv.gz";
  private static final String GUIDE = "GUIDE.md";

  private interface LineSink {
    void add(String line) throws IOException;
  }

  private StandOff() {}

  /**
   * Writes the treebank from its labels and the public sources. Nothing is written if a file is
   * there that differs, as it may hold corrections.
   */
  public static void restore(Path labels, Path data, Path treebank) throws IOException {
    Restorer restorer = new Restorer(new Sources(data));
    feed(
        labels.resolve(WORD_LABELS),
        TextReader.lines(labels.resolve(WORD_LABELS)),
        restorer::addWordLine);
    feed(
        labels.resolve(ENTITY_LABELS),
        TextReader.lines(labels.resolve(ENTITY_LABELS)),
        restorer::addEntityLine);
    SortedMap<Path, byte[]> missing = new TreeMap<>();
    restorer
        .files()
        .forEach((name, content) -> missing.put(treebank.resolve(name), content.getBytes(UTF_8)));
    missing.put(treebank.resolve(GUIDE), bytes(labels.resolve(GUIDE)));
    for (Path file : List.copyOf(missing.keySet())) {
      if (Files.exists(file) && !Arrays.equals(bytes(file), missing.remove(file))) {
        throw new BadInputException(file, "differs from the labels; pack it, or move it away");
      }
    }
    for (Map.Entry<Path, byte[]> file : missing.entrySet()) {
      AtomicFile.write(file.getKey(), file.getValue());
    }
  }

  /** Writes the labels of a treebank, once it is sure that they restore it. */
  public static void pack(Path treebank, Path data, Path labels) throws IOException {
    List<String> words = Packer.words(treebank);
    List<String> entities = Packer.entities(treebank);
    Restorer restorer = new Restorer(new Sources(data));
    feed(labels.resolve(WORD_LABELS), words, restorer::addWordLine);
    feed(labels.resolve(ENTITY_LABELS), entities, restorer::addEntityLine);
    for (Map.Entry<String, String> restored : new TreeMap<>(restorer.files()).entrySet()) {
      Path file = treebank.resolve(restored.getKey());
      List<String> lines = TextReader.lines(file);
      int differs = Arrays.mismatch(lines.toArray(), restored.getValue().lines().toArray());
      if (differs >= 0) {
        throw new BadInputException(
            file, differs + 1, "the stand-off form would not restore this line");
      }
    }
    byte[] guide = bytes(treebank.resolve(GUIDE));
    AtomicFile.write(labels.resolve(WORD_LABELS), compressed(words));
    AtomicFile.write(labels.resolve(ENTITY_LABELS), compressed(entities));
    AtomicFile.write(labels.resolve(GUIDE), guide);
  }

  private static void feed(Path file, List<String> lines, LineSink sink) throws IOException {
    for (int i = 0; i < lines.size(); i++) {
      try {
        sink.add(lines.get(i));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new BadInputException(file, i + 1, "not a stand-off label (" + e.getMessage() + ")");
      }
    }
  }

  private static byte[] bytes(Path file) throws IOException {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  private static byte[] compressed(List<String> lines) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write((String.join("\n", lines) + "\n").getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
