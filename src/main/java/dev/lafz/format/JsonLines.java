package dev.lafz.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.lafz.text.Span;
import dev.lafz.uima.AnnotatedText;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;

/** Writes a document as one line of JSON, with offsets in UTF-16 units. */
final class JsonLines {
  private static final JsonFactory JSON = new JsonFactory();

  private JsonLines() {}

  static byte[] write(String id, AnnotatedText document) throws IOException {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      json.writeStartObject();
      json.writeStringField("id", id);
      json.writeStringField("text", document.text());
      writeAll(json, "sentences", document.sentences(), sentence -> write(json, sentence));
      json.writeEndObject();
    }
    // Legal in JSON, but some readers end a line at each of these.
    return (line + "\n")
        .replace("\u2028", "\\u2028")
        .replace("\u2029", "\\u2029")
        .replace("\u0085", "\\u0085")
        .getBytes(UTF_8);
  }

  private static void write(JsonGenerator json, AnnotatedText.Line sentence) throws IOException {
    write(json, sentence.span());
    writeAll(
        json,
        "tokens",
        sentence.tokens(),
        token -> {
          write(json, token.span());
          json.writeStringField("form", token.form());
          json.writeStringField("xpos", token.xpos());
          json.writeStringField("upos", token.upos());
        });
    writeAll(
        json,
        "entities",
        sentence.entities(),
        entity -> {
          write(json, entity.span());
          json.writeStringField("type", entity.type());
        });
    writeAll(
        json,
        "complexWords",
        sentence.complexWords(),
        word -> {
          write(json, new Span(word.begin(), word.end()));
          json.writeStringField("kind", word.kind().name());
          writeAll(
              json,
              "parts",
              word.parts(),
              part -> {
                write(json, new Span(part.begin(), part.end()));
                json.writeStringField("form", part.form());
                json.writeStringField("role", part.role().name());
              });
        });
  }

  private static void write(JsonGenerator json, Span span) throws IOException {
    json.writeNumberField("begin", span.begin());
    json.writeNumberField("end", span.end());
  }

  private interface Fields<T> {
    void write(T item) throws IOException;
  }

  private static <T> void writeAll(JsonGenerator json, String name, List<T> items, Fields<T> fields)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
