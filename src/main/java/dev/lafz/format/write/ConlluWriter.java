package dev.lafz.format.write;

import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CoNLL-U that is valid at UD's level 2: each sentence's comments, then its rows. */
final class ConlluWriter implements DocumentWriter {
  private static final Pattern ID = Pattern.compile("#\\s*sent_id\\s*=.*", Pattern.DOTALL);
  private static final Pattern TEXT = Pattern.compile("#\\s*text\\s*=.*", Pattern.DOTALL);

  @Override
  public void write(Document document, Origin origin, Utf8Buffer out) {
    String prefix = Cells.composed(origin.place()).replace(' ', '_').replace('/', '_');
    AnnotatedSentence previous = null;
    for (int s = 0; s < document.sentences().size(); s++) {
      AnnotatedSentence sentence = document.sentences().get(s);
      if (sentence.size() == 0) {
        continue;
      }
      ConlluRows rows = new ConlluRows(sentence, previous == null, out);
      if (sentence.source().isEmpty()) {
        if (previous == null) {
          Cells.appendComposed(document.id(), out.append("# newdoc id = ")).ascii('\n');
        }
        if (previous == null || Spacing.endsParagraph(previous)) {
          out.append("# newpar\n");
        }
        writeId(prefix, s, out);
        rows.writeText();
        rows.write();
      } else {
        copy(sentence.source(), prefix, s, rows, out);
      }
      out.ascii('\n');
      previous = sentence;
    }
  }

  /** Keeps the lines of a sentence that came as CoNLL-U, and adds the comments that UD demands. */
  private static void copy(
      List<String> source, String prefix, int index, ConlluRows rows, Utf8Buffer out) {
    List<String> comments = source.stream().takeWhile(line -> line.startsWith("#")).toList();
    comments.forEach(comment -> out.append(comment).ascii('\n'));
    if (comments.stream().noneMatch(ID.asMatchPredicate())) {
      writeId(prefix, index, out);
    }
    if (comments.stream().noneMatch(TEXT.asMatchPredicate())) {
      rows.writeText();
    }
    // Rows are gone where the words were replaced.
    if (comments.size() == source.size()) {
      rows.write();
    } else {
      rows.complete(source.subList(comments.size(), source.size()));
    }
  }

  private static void writeId(String prefix, int index, Utf8Buffer out) {
    out.append("# sent_id = ").append(prefix).ascii('-').number(index + 1).ascii('\n');
  }
}
