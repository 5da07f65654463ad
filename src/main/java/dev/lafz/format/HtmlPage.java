package dev.lafz.format;

import dev.lafz.io.TextReader;
import dev.lafz.segment.ComplexWord;
import dev.lafz.text.CharClass;
import dev.lafz.text.Html;
import dev.lafz.text.Span;
import dev.lafz.uima.AnnotatedText;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a self-contained right-to-left page of sentences, tags, entities and repaired spaces. */
final class HtmlPage {
  static final String FOOTER = "</main>\n</body>\n</html>\n";

  private HtmlPage() {}

  static String header() {
    return String.join("\n", TextReader.resource(HtmlPage.class, "page-header.html")) + "\n";
  }

  static String document(String id, AnnotatedText document) {
    StringBuilder out =
        new StringBuilder("<article>\n<h2 dir=\"auto\">")
            .append(Html.escape(id))
            .append("</h2>\n<ol>\n");
    for (AnnotatedText.Line sentence : document.sentences()) {
      out.append("<li>");
      List<String> labels = sentence.entityLabels();
      Set<Integer> partEnds =
          sentence.complexWords().stream()
              .flatMap(word -> word.parts().stream())
              .map(ComplexWord.Part::end)
              .collect(Collectors.toSet());
      for (int i = 0; i < labels.size(); i++) {
        AnnotatedText.TaggedWord token = sentence.tokens().get(i);
        if (i > 0
            && isMissingSpace(document.text(), sentence.tokens().get(i - 1).span(), token.span())) {
          out.append("<span class=\"missing\" title=\"missing space\"></span>");
        }
        if (labels.get(i).startsWith("B-")) {
          out.append("<span class=\"entity\" data-type=\"")
              .append(Html.escape(labels.get(i).substring(2)))
              .append("\">");
        }
        appendToken(document.text(), token, partEnds, out);
        boolean continues = i + 1 < labels.size() && labels.get(i + 1).startsWith("I-");
        out.append(labels.get(i).equals("O") || continues ? "" : "</span>");
      }
      out.append("</li>\n");
    }
    return out.append("</ol>\n</article>\n").toString();
  }

  private static boolean isMissingSpace(String text, Span left, Span right) {
    CharClass last = CharClass.of(text.charAt(Math.max(0, left.end() - 1)));
    return left.end() == right.begin()
        && right.end() > right.begin()
        && (last == CharClass.LETTER || last == CharClass.MARK)
        && CharClass.of(text.charAt(right.begin())) == CharClass.LETTER;
  }

  /** A bracket on its own has no direction, and would face the wrong way. */
  private static boolean isPunctuation(AnnotatedText.TaggedWord token) {
    return token.form().chars().allMatch(c -> CharClass.of(c) == CharClass.PUNCTUATION);
  }

  private static void appendToken(
      String text, AnnotatedText.TaggedWord token, Set<Integer> partEnds, StringBuilder out) {
    String typed = token.span().of(text);
    int space = typed.indexOf(' ');
    String repair =
        space < 0 ? "" : partEnds.contains(token.span().begin() + space) ? " joined" : " stray";
    out.append("<span class=\"token")
        .append(repair)
        .append("\" title=\"")
        .append(Html.escape(typed + " · " + token.upos()))
        .append(isPunctuation(token) ? "\"><bdi dir=\"rtl\">" : "\"><bdi>")
        .append(Html.escape(token.form()))
        .append("</bdi><small>")
        .append(Html.escape(token.xpos()))
        .append("</small></span>");
  }
}
