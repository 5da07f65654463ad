package dev.lafz.morph;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.text.Script;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Short ways to write test sentences. */
final class Sentences {
  private Sentences() {}

  /** Splits at spaces; + is a joint. */
  static List<String> words(String sentence) {
    return List.of(sentence.replace('+', Script.ZWNJ).split(" "));
  }

  /** Makes CoNLL-U of sentences of {@code word/UPOS/value}, with the value in some column. */
  static List<Conllu.Block> conllu(int column, String... sentences) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String sentence : sentences) {
      int number = 0;
      for (String word : words(sentence)) {
        String[] fields = word.split("/", -1);
        List<String> cells = new ArrayList<>(Collections.nCopies(10, "_"));
        cells.set(0, String.valueOf(++number));
        cells.set(Conllu.FORM, fields[0]);
        cells.set(Conllu.UPOS, fields[1]);
        cells.set(column, fields[2]);
        lines.add(String.join("\t", cells));
      }
      lines.add("");
    }
    return Conllu.parse("test", lines);
  }
}
