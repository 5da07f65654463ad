package dev.lafz.format;

import com.ibm.icu.text.Normalizer2;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.ComplexWord;
import dev.lafz.text.CharClass;
import dev.lafz.uima.AnnotatedText;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes CoNLL-U. FORM is the text as typed, so that it matches {@code # text}; the normalized
 * spelling, entities and complex words go into MISC.
 */
final class ConlluWriter {
  private static final String BLANK = ConlluReader.BLANK;

  /** ICU composes very long runs of marks in quadratic time. */
  private static final int LONGEST_COMPOSED = 4096;

  private ConlluWriter() {}

  static String write(String id, AnnotatedText document, List<Conllu.Block> source) {
    StringBuilder out = new StringBuilder();
    String name = oneLine(id);
    for (int s = 0; s < document.sentences().size(); s++) {
      AnnotatedText.Line sentence = document.sentences().get(s);
      if (!source.isEmpty()) {
        complete(source.get(s), sentence, out);
      } else if (!sentence.tokens().isEmpty()) {
        out.append(out.isEmpty() ? "# newdoc id = " + name + "\n" : "");
        out.append("# sent_id = ")
            .append(name.replace(' ', '_').replace('/', '_'))
            .append('-')
            .append(s + 1)
            .append('\n');
        write(document.text(), sentence, out);
      }
    }
    return out.toString();
  }

  private static void write(String text, AnnotatedText.Line sentence, StringBuilder out) {
    StringBuilder rows = new StringBuilder();
    List<String> labels = sentence.entityLabels();
    out.append("# text = ");
    int complex = 0;
    for (int i = 0; i < labels.size(); i++) {
      AnnotatedText.TaggedWord token = sentence.tokens().get(i);
      String typed = oneLine(token.span().of(text));
      String form =
          typed.length() > LONGEST_COMPOSED || Keys.isPlain(typed, 0, typed.length())
              ? typed
              : Normalizer2.getNFCInstance().normalize(typed);
      boolean spaced = isSpaced(text, token.span().end());
      out.append(form).append(spaced && i + 1 < labels.size() ? " " : "");
      StringJoiner misc = new StringJoiner("|").setEmptyValue(BLANK);
      // Dotted acronyms and typed-level tokens can hold more than one.
      for (int first = complex;
          complex < sentence.complexWords().size()
              && sentence.complexWords().get(complex).begin() < token.span().end();
          complex++) {
        if (complex == first) {
          describe(sentence.complexWords().get(complex), misc);
        }
      }
      if (!labels.get(i).equals("O")) {
        misc.add("NER=" + escape(labels.get(i)));
      }
      if (!token.form().equals(form)) {
        misc.add("Norm=" + escape(token.form()));
      }
      if (!spaced) {
        misc.add("SpaceAfter=No");
      }
      rows.append(i + 1)
          .append('\t')
          .append(form)
          .append("\t_\t")
          .append(escape(token.upos()))
          .append('\t')
          .append(escape(token.xpos()))
          .append("\t_\t_\t_\t_\t")
          .append(misc)
          .append('\n');
    }
    out.append('\n').append(rows).append('\n');
  }

  private static void describe(ComplexWord word, StringJoiner misc) {
    misc.add("Complex=" + word.kind());
    misc.add(
        "Parts="
            + word.parts().stream()
                .map(part -> escape(part.form()) + ":" + part.role())
                .collect(Collectors.joining("+")));
  }

  /** Whether a space or the end of the text follows, perhaps after invisible characters. */
  private static boolean isSpaced(String text, int offset) {
    int at = offset;
    while (at < text.length() && CharClass.of(text.codePointAt(at)) == CharClass.INVISIBLE) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at == text.length() || CharClass.of(text.codePointAt(at)) == CharClass.SPACE;
  }

  /** Copies a sentence that came as CoNLL-U, filling in only what it lacked. */
  private static void complete(Conllu.Block block, AnnotatedText.Line sentence, StringBuilder out) {
    List<String> labels = sentence.entityLabels();
    int word = 0;
    for (String line : block.lines()) {
      String[] cells = line.split("\t", -1);
      if (cells[0].chars().allMatch(Character::isDigit)) {
        cells[Conllu.UPOS] = sentence.tokens().get(word).upos();
        cells[Conllu.XPOS] = sentence.tokens().get(word).xpos();
        String label = labels.get(word++);
        if (!label.equals("O") && !cells[Conllu.MISC].contains("=" + label)) {
          cells[Conllu.MISC] =
              (cells[Conllu.MISC].equals(BLANK) ? "" : cells[Conllu.MISC] + "|") + "NER=" + label;
        }
      }
      out.append(String.join("\t", cells)).append('\n');
    }
    out.append('\n');
  }

  private static String escape(String value) {
    return oneLine(value).replace("\\", "\\\\").replace("|", "\\p").replace(" ", "\\s");
  }

  /**
   * Collapses white space and drops control codes, either of which would break a line-based format.
   */
  static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    boolean space = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (CharClass.of(c) == CharClass.SPACE) {
        space = !line.isEmpty();
      } else if (!Character.isISOControl(c)) {
        line.append(space ? " " : "").append(c);
        space = false;
      }
    }
    return line.isEmpty() ? BLANK : line.toString();
  }
}
