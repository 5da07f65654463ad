package dev.lafz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lafz.io.TextReader;
import dev.lafz.normalize.Normalizer;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class HardCasesTest {
  static Stream<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String line : TextReader.resource(HardCasesTest.class, "/hard-cases.jsonl")) {
      JsonNode json = new ObjectMapper().readTree(line);
      cases.add(Arguments.of(json.get("kind").asText(), json));
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void givesTheRightOutput(String kind, JsonNode expected) {
    String input = expected.get("input").asText();
    List<Span> sentences = SentenceSplitter.shipped().split(input);
    Map<String, Object> actual =
        Map.of(
            "normalized", Normalizer.standard().normalize(input).text(),
            "sentences", sentences.stream().map(span -> span.of(input)).toList(),
            "tokens",
                sentences.stream()
                    .flatMap(
                        span ->
                            WordSegmenter.shipped()
                                .segment(input, span.begin(), span.end())
                                .tokens()
                                .stream())
                    .map(word -> input.substring(word.begin(), word.end()))
                    .toList());

    assertThat(actual.keySet().stream().filter(expected::has))
        .isNotEmpty()
        .allSatisfy(
            layer ->
                assertThat(new ObjectMapper().<JsonNode>valueToTree(actual.get(layer)))
                    .isEqualTo(expected.get(layer)));
  }
}
