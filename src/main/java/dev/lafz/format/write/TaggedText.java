package dev.lafz.format.write;

import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import dev.lafz.text.Script;
import java.util.List;

/**
 * Writes a sentence a line, as form/TAG with /B-TYPE or /I-TYPE on names. A blank line ends a
 * document, and a table's row begins with its id.
 */
final class TaggedText implements DocumentWriter {
  @Override
  public List<Task<?>> unwritten() {
    return List.of(Tasks.LEMMAS, Tasks.FEATURES, Tasks.TREES);
  }

  @Override
  public void write(Document document, Origin origin, Utf8Buffer out) {
    if (origin.isRow()) {
      out.append("# id = ").append(Cells.oneLine(document.id())).ascii('\n');
    }
    for (AnnotatedSentence sentence : document.sentences()) {
      NameLabels labels = NameLabels.of(sentence);
      for (int i = 0; i < sentence.size(); i++) {
        if (i > 0) {
          out.ascii(' ');
        }
        if (!sentence.isAsTyped(i)
            || !out.appendIfSafe(
                sentence.text(), sentence.begin(i), sentence.end(i), Cells.VISIBLE)) {
          appendWord(sentence.form(i), out);
        }
        appendWord(sentence.xpos(i), out.ascii('/'));
        String label = labels.label(i);
        if (label != null) {
          appendWord(label, out.ascii('/'));
        }
      }
      out.ascii('\n');
    }
    out.ascii('\n');
  }

  private static void appendWord(String word, Utf8Buffer out) {
    if (!out.appendIfSafe(word, Cells.VISIBLE)) {
      out.append(Cells.oneLine(word).replace(' ', Script.ZWNJ));
    }
  }
}
