package dev.lafz.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.text.Script;
import dev.lafz.uima.AnnotatedText;
import dev.lafz.uima.Xmi;
import java.io.IOException;
import java.util.List;

/** The output formats. A file is a format's header, any number of documents, and its footer. */
public enum Format {
  CONLLU("conllu"),
  JSONL("jsonl"),
  TEXT("txt"),
  XMI("xmi"),
  HTML("html");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  public byte[] header() {
    return (this == HTML ? HtmlPage.header() : "").getBytes(UTF_8);
  }

  public byte[] footer() {
    return (this == HTML ? HtmlPage.FOOTER : "").getBytes(UTF_8);
  }

  public byte[] render(Document document) throws IOException {
    if (this == XMI) {
      return Xmi.serialize(document.jcas().getCas());
    }
    AnnotatedText annotated = AnnotatedText.of(document.jcas());
    return switch (this) {
      case CONLLU ->
          ConlluWriter.write(document.id(), annotated, document.conllu()).getBytes(UTF_8);
      case JSONL -> JsonLines.write(document.id(), annotated);
      case HTML -> HtmlPage.document(document.id(), annotated).getBytes(UTF_8);
      default -> plain(annotated).getBytes(UTF_8);
    };
  }

  /**
   * A sentence a line, as form/TAG with /B-TYPE or /I-TYPE on names; a blank line ends a document.
   */
  private static String plain(AnnotatedText annotated) {
    StringBuilder out = new StringBuilder();
    for (AnnotatedText.Line sentence : annotated.sentences()) {
      List<String> labels = sentence.entityLabels();
      for (int i = 0; i < labels.size(); i++) {
        AnnotatedText.TaggedWord token = sentence.tokens().get(i);
        out.append(i == 0 ? "" : " ")
            .append(ConlluWriter.oneLine(token.form()).replace(' ', Script.ZWNJ))
            .append('/')
            .append(token.xpos());
        out.append(labels.get(i).equals("O") ? "" : "/" + labels.get(i));
      }
      out.append('\n');
    }
    return out.append('\n').toString();
  }
}
