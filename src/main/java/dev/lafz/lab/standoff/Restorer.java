package dev.lafz.lab.standoff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Puts the text back into stand-off labels, line by line. */
final class Restorer {
  private final Sources sources;
  private final StringBuilder conllu = new StringBuilder();
  private final StringBuilder conlluText = new StringBuilder();
  private final StringBuilder entities = new StringBuilder("id\tbegin\tend\ttype\n");
  private final StringBuilder entityText = new StringBuilder();
  private final List<String> rows = new ArrayList<>();

  private String id = "";
  private String text = "";
  private int sentences;
  private int sentenceBegin;
  private int at;

  Restorer(Sources sources) {
    this.sources = sources;
  }

  void addWordLine(String line) throws IOException {
    if (line.startsWith(StandOff.PARAGRAPH)) {
      open(line, conlluText);
      conllu.append("# newpar id = ").append(id).append('\n');
    } else if (line.isEmpty()) {
      conllu.append("# sent_id = ").append(id).append('-').append(++sentences);
      conllu.append("\n# text = ").append(text, sentenceBegin, at).append('\n');
      conllu.append(String.join("\n", rows)).append("\n\n");
      rows.clear();
    } else {
      String[] cells = line.split("\t", 4);
      int begin = at + Integer.parseInt(cells[0]);
      at = begin + Integer.parseInt(cells[1]);
      sentenceBegin = rows.isEmpty() ? begin : sentenceBegin;
      String form = text.substring(begin, at);
      rows.add(
          String.join(
              "\t", Integer.toString(rows.size() + 1), form, Edit.apply(cells[2], form), cells[3]));
    }
  }

  void addEntityLine(String line) throws IOException {
    if (line.startsWith(StandOff.PARAGRAPH)) {
      open(line, entityText);
    } else {
      entities.append(id).append('\t').append(line).append('\n');
    }
  }

  private void open(String line, StringBuilder texts) throws IOException {
    String reference = line.substring(StandOff.PARAGRAPH.length());
    text = sources.text(reference);
    id = reference.substring(0, reference.indexOf('\t'));
    texts.append(id).append('\t').append(text).append('\n');
    sentences = 0;
    at = 0;
  }

  /** Returns the content of each of the treebank's files. */
  Map<String, String> files() {
    return Map.of(
        StandOff.CONLLU, conllu.toString(),
        StandOff.CONLLU_TEXT, conlluText.toString(),
        StandOff.ENTITIES, entities.toString(),
        StandOff.ENTITY_TEXT, entityText.toString());
  }
}
