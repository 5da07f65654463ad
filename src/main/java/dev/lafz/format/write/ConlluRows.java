package dev.lafz.format.write;

import dev.lafz.format.conllu.ConlluBlock;
import dev.lafz.format.conllu.Misc;
import dev.lafz.segment.ComplexWord;
import dev.lafz.task.AnnotatedSentence;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the rows of one sentence. FORM is the text as typed, so that it matches {@code # text};
 * the normalized spelling, entities, complex words and spacing go into MISC.
 */
final class ConlluRows {
  /** A column that may hold no space, and its tab. */
  private static final EncodedLabels COLUMNS =
      new EncodedLabels(label -> Cells.composed(label).replace(" ", "\\s").concat("\t"));

  private final AnnotatedSentence sentence;
  private final String text;
  private final boolean opensDocument;
  private final Utf8Buffer out;
  private final NameLabels labels;
  private int nextComplexWord;
  private boolean miscIsEmpty;

  ConlluRows(AnnotatedSentence sentence, boolean opensDocument, Utf8Buffer out) {
    this.opensDocument = opensDocument;
    this.sentence = sentence;
    this.out = out;
    text = sentence.text();
    labels = NameLabels.of(sentence);
  }

  /** Writes the comment that holds the sentence's text. */
  void writeText() {
    out.append("# text = ");
    for (int i = 0, next = 0; i < sentence.size(); i++) {
      AnnotatedSentence.Multiword multiword = multiwordAt(i, next);
      if (multiword == null) {
        appendTyped(i);
      } else {
        Cells.appendComposed(multiword.typed(), out);
        i = multiword.to() - 1;
        next++;
      }
      if (i + 1 < sentence.size()
          && (Spacing.isOneSpaceAfter(sentence, i) || Spacing.isSpaced(sentence, i))) {
        out.ascii(' ');
      }
    }
    out.ascii('\n');
  }

  void write() {
    for (int i = 0, next = 0; i < sentence.size(); i++) {
      AnnotatedSentence.Multiword multiword = multiwordAt(i, next);
      if (multiword == null) {
        writeToken(i);
      } else {
        writeMultiword(multiword);
        i = multiword.to() - 1;
        next++;
      }
    }
  }

  /** Copies the rows of a sentence that came as CoNLL-U, with the layers as they now are. */
  void complete(List<String> lines) {
    List<@Nullable String> ours =
        IntStream.range(0, sentence.size()).mapToObj(labels::label).toList();
    List<List<String>> rows = lines.stream().map(ConlluBlock::cells).toList();
    List<String> miscs =
        rows.stream()
            .filter(row -> ConlluBlock.isWordId(row.get(0)))
            .map(row -> row.get(ConlluBlock.MISC))
            .toList();
    boolean relabel = !Misc.entityLabels(miscs).equals(ours);
    int i = 0;
    for (List<String> row : rows) {
      if (ConlluBlock.isWordId(row.get(0))) {
        out.number(i + 1).ascii('\t').append(row.get(ConlluBlock.FORM)).ascii('\t');
        appendLayers(i);
        out.append(row.get(ConlluBlock.DEPS)).ascii('\t');
        out.append(relabel ? Misc.withEntity(miscs.get(i), ours.get(i)) : miscs.get(i));
        i++;
      } else {
        out.append(String.join("\t", row));
      }
      out.ascii('\n');
    }
  }

  private AnnotatedSentence.@Nullable Multiword multiwordAt(int token, int next) {
    List<AnnotatedSentence.Multiword> all = sentence.multiwords();
    return next < all.size() && all.get(next).from() == token ? all.get(next) : null;
  }

  private void writeToken(int i) {
    out.number(i + 1).ascii('\t');
    String form = appendTyped(i);
    beginAnnotations(i);
    if (!sentence.isAsTyped(i) || form != null) {
      String norm = sentence.form(i);
      if (!norm.equals(form != null ? form : sentence.typed(i))) {
        Cells.appendEscaped(norm, attribute("Norm="));
      }
    }
    appendSpacing(i, i + 1);
    endRow();
  }

  private void writeMultiword(AnnotatedSentence.Multiword multiword) {
    out.number(multiword.from() + 1).ascii('-').number(multiword.to()).ascii('\t');
    Cells.appendComposed(multiword.typed(), out).append("\t_\t_\t_\t_\t_\t_\t_\t");
    miscIsEmpty = true;
    appendSpacing(multiword.from(), multiword.to());
    endRow();
    for (int i = multiword.from(); i < multiword.to(); i++) {
      Cells.appendComposed(sentence.form(i), out.number(i + 1).ascii('\t'));
      beginAnnotations(i);
      endRow();
    }
  }

  /** Appends a token as it was typed, and returns what was written unless plainly just that. */
  private @Nullable String appendTyped(int i) {
    if (out.appendIfSafe(text, sentence.begin(i), sentence.end(i), Cells.VISIBLE)) {
      return null;
    }
    String form = Cells.composed(sentence.typed(i));
    out.append(form);
    return form;
  }

  /** Appends all that follows FORM, and leaves MISC open. */
  private void beginAnnotations(int i) {
    out.ascii('\t');
    appendLayers(i);
    out.ascii('_').ascii('\t');
    miscIsEmpty = true;
    List<ComplexWord> words = sentence.complexWords();
    // Dotted acronyms and typed-level tokens can hold more than one.
    for (int first = nextComplexWord;
        nextComplexWord < words.size() && words.get(nextComplexWord).begin() < sentence.end(i);
        nextComplexWord++) {
      if (nextComplexWord == first) {
        describe(words.get(first));
      }
    }
    String label = labels.label(i);
    if (label != null) {
      Cells.appendEscaped(label, attribute("NER="));
    }
  }

  /** Appends the columns from LEMMA to DEPREL, each with its tab. */
  private void appendLayers(int i) {
    String lemma = sentence.lemma(i);
    (lemma == null ? out.ascii('_') : Cells.appendComposed(lemma, out)).ascii('\t');
    out.append(COLUMNS.of(sentence.upos(i)));
    out.append(COLUMNS.of(sentence.xpos(i)));
    out.append(COLUMNS.of(sentence.features(i)));
    int head = sentence.head(i);
    (head == AnnotatedSentence.NO_HEAD ? out.ascii('_') : out.number(head)).ascii('\t');
    out.append(COLUMNS.of(sentence.relation(i)));
  }

  private void describe(ComplexWord word) {
    attribute("Complex=").append(word.kind().name());
    attribute("Parts=");
    for (int p = 0; p < word.parts().size(); p++) {
      ComplexWord.Part part = word.parts().get(p);
      Cells.appendEscaped(part.form(), p == 0 ? out : out.ascii('+'));
      out.ascii(':').append(part.role().name());
    }
  }

  /** Says what is around the token of the words {@code [from, to)}, unless it is a single space. */
  private void appendSpacing(int from, int to) {
    if (!Spacing.isOneSpaceAfter(sentence, to - 1)) {
      appendSpacesAfter(to - 1);
    }
    if (opensDocument && from == 0 && sentence.begin(0) > 0) {
      String before = Spacing.blanks(text, 0);
      if (before.length() == sentence.begin(0)) {
        attribute("SpacesBefore=").append(Misc.escapeAll(before));
      }
    }
  }

  private void appendSpacesAfter(int i) {
    if (!Spacing.isSpaced(sentence, i)) {
      attribute("SpaceAfter=No");
      return;
    }
    String after = Spacing.blanks(text, sentence.end(i));
    if (!after.isEmpty() && !after.equals(" ")) {
      attribute("SpacesAfter=").append(Misc.escapeAll(after));
    }
  }

  private Utf8Buffer attribute(String start) {
    if (!miscIsEmpty) {
      out.ascii('|');
    }
    miscIsEmpty = false;
    return out.append(start);
  }

  private void endRow() {
    (miscIsEmpty ? out.ascii('_') : out).ascii('\n');
  }
}
