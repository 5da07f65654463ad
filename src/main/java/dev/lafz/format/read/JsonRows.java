package dev.lafz.format.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.lafz.io.BadInputException;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON values as rows: an object gives its fields, and a string is a text of its own. */
final class JsonRows {
  private final Source source;
  private final JsonFactory factory;

  JsonRows(Source source) {
    this.source = source;
    factory =
        JsonFactory.builder()
            // Python writes NaN for a missing value, and hands leave commas and comments.
            .enable(
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(Reading.MAX_DEPTH)
                    .maxStringLength(RowDocuments.rowLimit(source))
                    .build())
            .build();
  }

  /** Reads a line that holds one value. */
  Row line(long number, String line) throws IOException {
    try (JsonParser parser = factory.createParser(line)) {
      Row row =
          parser.nextToken() == null ? Row.broken(number, "not valid JSON") : row(number, parser);
      return parser.nextToken() == null ? row : Row.broken(number, "more than one JSON value");
    } catch (JsonProcessingException e) {
      return Row.broken(number, describe(e));
    }
  }

  /** Streams the elements of arrays, or values that simply follow each other. */
  Lookahead.Supply<Row> elements() throws IOException {
    JsonParser parser = source.closeLater(factory.createParser(source.text().asReader()));
    return new Lookahead.Supply<>() {
      private long number;
      private boolean inArray;

      @Override
      public @Nullable Row next() throws IOException {
        try {
          JsonToken token = parser.nextToken();
          while (token == (inArray ? JsonToken.END_ARRAY : JsonToken.START_ARRAY)) {
            inArray = !inArray;
            token = parser.nextToken();
          }
          return token == null ? null : row(++number, parser);
        } catch (JsonProcessingException e) {
          throw new BadInputException(
              source.name(), parser.currentLocation().getLineNr(), describe(e));
        }
      }
    };
  }

  private static String describe(JsonProcessingException failure) {
    String message = String.valueOf(failure.getOriginalMessage());
    if (failure instanceof StreamConstraintsException
        && message.toLowerCase(Locale.ROOT).contains("depth")) {
      return "nested more than " + Reading.MAX_DEPTH + " levels deep";
    }
    return "not valid JSON: "
        + message.replaceFirst(
            "(?s)(\\s*\\((start marker|for root|for \\w+ starting)|: was expecting \\(JSON|: expected a valid|, from `|\\n).*",
            "");
  }

  private Row row(long number, JsonParser parser) throws IOException {
    if (parser.hasToken(JsonToken.VALUE_STRING)) {
      return new Row(number, List.of(field("text", parser)), null);
    }
    if (!parser.hasToken(JsonToken.START_OBJECT)) {
      parser.skipChildren();
      return Row.broken(number, "not a JSON object");
    }
    Map<String, RawDocument.Field> fields = new LinkedHashMap<>();
    String repeated = null;
    for (String name; (name = parser.nextFieldName()) != null; ) {
      parser.nextToken();
      repeated = fields.put(name, field(name, parser)) == null ? repeated : name;
    }
    return repeated == null
        ? new Row(number, List.copyOf(fields.values()), null)
        : Row.broken(number, "'" + repeated + "' occurs twice");
  }

  private RawDocument.Field field(String name, JsonParser parser) throws IOException {
    if (parser.currentToken().isScalarValue()) {
      return new RawDocument.Field(
          name,
          isNotANumber(parser) ? "null" : parser.getText(),
          !parser.hasToken(JsonToken.VALUE_STRING));
    }
    StringWriter json = new StringWriter();
    try (JsonGenerator copy = factory.createGenerator(json)) {
      int depth = 0;
      do {
        JsonToken token = parser.currentToken();
        depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (token.isNumeric()) {
          // As typed, since a double would round it.
          copy.writeRawValue(isNotANumber(parser) ? "null" : parser.getText());
        } else {
          copy.copyCurrentEvent(parser);
        }
        if (json.getBuffer().length() > RowDocuments.rowLimit(source)) {
          throw source.refusal(
              "'"
                  + name
                  + "' is too large for a row; the file must be an array of objects, or JSON Lines");
        }
      } while (depth > 0 && parser.nextToken() != null);
    }
    return new RawDocument.Field(name, json.toString(), true);
  }

  private static boolean isNotANumber(JsonParser parser) throws IOException {
    return parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
        && !Character.isDigit(parser.getText().charAt(parser.getTextLength() - 1));
  }
}
