package dev.lafz.lab.recipe;

import dev.lafz.io.Locations;
import dev.lafz.normalize.Keys;
import dev.lafz.text.Script;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Our own lists for training: words under headings that begin with {@code =}; + is a joint. */
final class WordList {
  /** A listed word and the fields of its heading. */
  record Entry(String word, List<String> heading) {
    String key() {
      return Keys.key(word);
    }
  }

  private WordList() {}

  /** Returns words that the treebank lacks, each under its UPOS and its gender. */
  static List<Entry> wordClasses() {
    return read("word-classes.txt");
  }

  /** Returns pairs of a word and its lemma, joined by a colon, each under its UPOS. */
  static List<Entry> irregularForms() {
    return read("irregular-forms.txt");
  }

  private static List<Entry> read(String name) {
    List<Entry> entries = new ArrayList<>();
    List<String> heading = List.of();
    for (String line : lines(name)) {
      List<String> fields = List.of(line.replace('+', Script.ZWNJ).split(" ", -1));
      if (line.startsWith("=")) {
        heading = fields.subList(1, fields.size());
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        for (String word : fields) {
          entries.add(new Entry(word, heading));
        }
      }
    }
    return entries;
  }

  private static List<String> lines(String name) {
    try {
      return Locations.lines(Locations.CLASSPATH + "dev/lafz/lab/recipe/" + name);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
