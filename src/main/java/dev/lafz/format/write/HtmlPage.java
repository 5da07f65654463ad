package dev.lafz.format.write;

import dev.lafz.io.TextReader;
import dev.lafz.segment.ComplexWord;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import dev.lafz.text.CharClass;
import dev.lafz.text.Html;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a self-contained right-to-left page of sentences, with every layer and repaired spaces.
 */
final class HtmlPage implements DocumentWriter {
  private static final Pattern FEATURE_NAME = Pattern.compile("(^|\\|)[^=|]*=");

  @Override
  public String header() {
    return String.join("\n", TextReader.resource(HtmlPage.class, "page-header.html")) + "\n";
  }

  @Override
  public String footer() {
    return "</main>\n</body>\n</html>\n";
  }

  @Override
  public void write(Document document, Origin origin, Utf8Buffer out) {
    out.append("<article>\n<h2 dir=\"auto\">" + Html.escape(document.id()) + "</h2>\n<ol>\n");
    for (AnnotatedSentence sentence : document.sentences()) {
      out.append("<li>");
      appendTokens(sentence, out);
      HtmlTree.append(sentence, out);
      out.append("</li>\n");
    }
    out.append("</ol>\n</article>\n");
  }

  private static void appendTokens(AnnotatedSentence sentence, Utf8Buffer out) {
    NameLabels labels = NameLabels.of(sentence);
    Set<Integer> partEnds =
        sentence.complexWords().stream()
            .flatMap(word -> word.parts().stream())
            .map(ComplexWord.Part::end)
            .collect(Collectors.toSet());
    for (int i = 0; i < sentence.size(); i++) {
      if (i > 0 && isMissingSpaceBefore(sentence, i)) {
        out.append("<span class=\"missing\" title=\"missing space\"></span>");
      }
      String type = labels.type(i);
      if (type != null && !labels.continues(i)) {
        out.append("<span class=\"entity\" data-type=\"" + Html.escape(type) + "\">");
      }
      appendToken(sentence, i, partEnds, out);
      if (type != null && !labels.continues(i + 1)) {
        out.append("</span>");
      }
    }
  }

  private static boolean isMissingSpaceBefore(AnnotatedSentence sentence, int i) {
    int at = sentence.begin(i);
    if (at == 0 || at != sentence.end(i - 1) || at == sentence.end(i)) {
      return false;
    }
    CharClass last = CharClass.of(sentence.text().charAt(at - 1));
    return (last == CharClass.LETTER || last == CharClass.MARK)
        && CharClass.of(sentence.text().charAt(at)) == CharClass.LETTER;
  }

  private static void appendToken(
      AnnotatedSentence sentence, int i, Set<Integer> partEnds, Utf8Buffer out) {
    String typed = sentence.typed(i);
    int space = typed.indexOf(' ');
    String repair =
        space < 0 ? "" : partEnds.contains(sentence.begin(i) + space) ? " joined" : " stray";
    out.append("<span class=\"token" + repair + "\" title=\"")
        .append(Html.escape(typed + " · " + sentence.upos(i)))
        .append("\">" + isolated(sentence.form(i)))
        .append("<small>" + Html.escape(sentence.xpos(i)) + "</small>");
    String lemma = sentence.lemma(i);
    if (lemma != null && !lemma.equals(sentence.form(i))) {
      out.append("<span class=\"lemma\">" + isolated(lemma) + "</span>");
    }
    if (!sentence.features(i).equals(AnnotatedSentence.BLANK)) {
      appendFeatures(sentence.features(i), out);
    }
    out.append("</span>");
  }

  /** Shows the values alone, to keep a token narrow; pointing at them shows the names too. */
  private static void appendFeatures(String features, Utf8Buffer out) {
    out.append("<small class=\"features\" dir=\"ltr\" title=\"" + Html.escape(features) + "\">")
        .append(Html.escape(FEATURE_NAME.matcher(features).replaceAll(" ").strip()))
        .append("</small>");
  }

  /** Returns a word as an element that keeps its own direction. */
  static String isolated(String word) {
    // A bracket on its own has no direction, and would face the wrong way.
    boolean punctuation = word.chars().allMatch(c -> CharClass.of(c) == CharClass.PUNCTUATION);
    return (punctuation ? "<bdi dir=\"rtl\">" : "<bdi>") + Html.escape(word) + "</bdi>";
  }
}
