package dev.lafz.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.format.conllu.Misc;
import dev.lafz.format.read.RawDocument;
import dev.lafz.segment.ComplexWord;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import java.util.List;

/**
 * Writes a document as one line of JSON, with offsets in UTF-16 units. It writes the bytes itself,
 * since a line is twenty times as long as its text.
 */
final class JsonLines implements DocumentWriter {
  private static final SafeChars UNESCAPED = SafeChars.except("\"\\");
  private static final byte[] BEGIN = "{\"begin\":".getBytes(UTF_8);
  private static final byte[] END = field("end");
  private static final byte[] TEXT = field("text");
  private static final byte[] FORM = field("form");
  private static final byte[] XPOS = field("xpos");
  private static final byte[] UPOS = field("upos");
  private static final byte[] LEMMA = field("lemma");
  private static final byte[] FEATS = field("feats");
  private static final byte[] HEAD = field("head");
  private static final byte[] DEPREL = field("deprel");
  private static final EncodedLabels LABELS =
      new EncodedLabels(label -> '"' + escaped(label, 0, label.length()) + '"');

  private static byte[] field(String name) {
    return (",\"" + name + "\":").getBytes(UTF_8);
  }

  @Override
  public void write(Document document, Origin origin, Utf8Buffer out) {
    string(document.id(), out.append("{\"id\":"));
    if (origin.isRow()) {
      meta(origin.meta(), out);
    }
    string(document.text(), out.append(TEXT));
    out.append(",\"sentences\":[");
    for (int s = 0; s < document.sentences().size(); s++) {
      AnnotatedSentence sentence = document.sentences().get(s);
      open(s, sentence.begin(), sentence.end(), out).append(",\"tokens\":[");
      for (int i = 0; i < sentence.size(); i++) {
        token(sentence, i, out);
      }
      entities(sentence, out.append("],\"entities\":["));
      complexWords(sentence.complexWords(), out.append("],\"complexWords\":["));
      out.append("]}");
    }
    out.append("]}\n");
  }

  private static void meta(List<RawDocument.Field> fields, Utf8Buffer out) {
    out.append(",\"meta\":{");
    for (int i = 0; i < fields.size(); i++) {
      RawDocument.Field field = fields.get(i);
      string(field.name(), i == 0 ? out : out.ascii(',')).ascii(':');
      if (field.json()) {
        out.append(withoutLineEnds(field.value()));
      } else {
        string(field.value(), out);
      }
    }
    out.ascii('}');
  }

  private static void token(AnnotatedSentence sentence, int i, Utf8Buffer out) {
    open(i, sentence.begin(i), sentence.end(i), out).append(FORM);
    if (sentence.isAsTyped(i)) {
      string(sentence.text(), sentence.begin(i), sentence.end(i), out);
    } else {
      string(sentence.form(i), out);
    }
    out.append(XPOS).append(LABELS.of(sentence.xpos(i)));
    out.append(UPOS).append(LABELS.of(sentence.upos(i)));
    String lemma = sentence.lemma(i);
    if (lemma != null) {
      string(lemma, out.append(LEMMA));
    }
    if (sentence.hasFeatures()) {
      out.append(FEATS).append(LABELS.of(sentence.features(i)));
    }
    if (sentence.head(i) != AnnotatedSentence.NO_HEAD) {
      out.append(HEAD).number(sentence.head(i));
      out.append(DEPREL).append(LABELS.of(sentence.relation(i)));
    }
    string(sentence.text(), sentence.begin(i), sentence.end(i), out.append(TEXT)).ascii('}');
  }

  private static void entities(AnnotatedSentence sentence, Utf8Buffer out) {
    for (int i = 0; i < sentence.names().size(); i++) {
      AnnotatedSentence.Name name = sentence.names().get(i);
      open(i, name.begin(), name.end(), out);
      string(name.type(), out.append(",\"type\":"));
      string(sentence.text(), name.begin(), name.end(), out.append(TEXT)).ascii('}');
    }
  }

  private static void complexWords(List<ComplexWord> words, Utf8Buffer out) {
    for (int w = 0; w < words.size(); w++) {
      ComplexWord word = words.get(w);
      open(w, word.begin(), word.end(), out);
      string(word.kind().name(), out.append(",\"kind\":")).append(",\"parts\":[");
      for (int i = 0; i < word.parts().size(); i++) {
        ComplexWord.Part part = word.parts().get(i);
        string(part.form(), open(i, part.begin(), part.end(), out).append(FORM));
        string(part.role().name(), out.append(",\"role\":")).ascii('}');
      }
      out.append("]}");
    }
  }

  /** Opens the object at an index of its array, with its offsets. */
  private static Utf8Buffer open(int index, int begin, int end, Utf8Buffer out) {
    return (index == 0 ? out : out.ascii(',')).append(BEGIN).number(begin).append(END).number(end);
  }

  private static Utf8Buffer string(String text, Utf8Buffer out) {
    return string(text, 0, text.length(), out);
  }

  private static Utf8Buffer string(String text, int begin, int end, Utf8Buffer out) {
    if (!out.ascii('"').appendIfSafe(text, begin, end, UNESCAPED)) {
      out.append(escaped(text, begin, end));
    }
    return out.ascii('"');
  }

  private static String escaped(String text, int begin, int end) {
    StringBuilder json = new StringBuilder(end - begin);
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c >= ' ') {
        json.append(c);
      } else {
        int named = "\b\t\n\f\r".indexOf(c);
        json.append(named < 0 ? Misc.unicodeEscape(c) : "\\" + "btnfr".charAt(named));
      }
    }
    return withoutLineEnds(json.toString());
  }

  /** These are legal in JSON, but some readers end a line at each. */
  private static String withoutLineEnds(String json) {
    return json.replace("\u2028", "\\u2028")
        .replace("\u2029", "\\u2029")
        .replace("\u0085", "\\u0085");
  }
}
