package dev.lafz.format.write;

import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import java.util.List;

/** Writes CoNLL-U: each sentence's comments, then its rows. */
final class ConlluWriter implements DocumentWriter {
  @Override
  public void write(Document document, Origin origin, Utf8Buffer out) {
    String prefix = Cells.composed(origin.place()).replace(' ', '_').replace('/', '_');
    AnnotatedSentence previous = null;
    for (int s = 0; s < document.sentences().size(); s++) {
      AnnotatedSentence sentence = document.sentences().get(s);
      if (sentence.size() == 0) {
        continue;
      }
      List<String> source = sentence.source();
      if (source.isEmpty() && previous == null) {
        Cells.appendComposed(document.id(), out.append("# newdoc id = ")).ascii('\n');
      }
      int comments = 0;
      for (; comments < source.size() && source.get(comments).startsWith("#"); comments++) {
        out.append(source.get(comments)).ascii('\n');
      }
      ConlluRows rows = new ConlluRows(sentence, out);
      if (source.isEmpty()) {
        out.append("# sent_id = ").append(prefix).ascii('-').number(s + 1).ascii('\n');
        rows.writeText();
      }
      if (comments == source.size()) {
        rows.write();
      } else {
        rows.complete(source.subList(comments, source.size()));
      }
      out.ascii('\n');
      previous = sentence;
    }
  }
}
