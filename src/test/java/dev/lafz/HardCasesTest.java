package dev.lafz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lafz.io.TextReader;
import dev.lafz.ner.Entity;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.normalize.Normalizer;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.Segmentation;
import dev.lafz.segment.Word;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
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
    List<String> tokens = new ArrayList<>();
    Map<String, String> upos = new HashMap<>();
    List<List<String>> entities = new ArrayList<>();
    for (Span sentence : sentences) {
      Segmentation found = WordSegmenter.shipped().segment(input, sentence.begin(), sentence.end());
      List<Word> words = found.tokens();
      List<PosTag> tags = PosTagger.shipped().tag(found.forms());
      for (int i = 0; i < words.size(); i++) {
        String typed = input.substring(words.get(i).begin(), words.get(i).end());
        tokens.add(typed);
        if (expected.path("upos").has(typed)) {
          upos.put(typed, tags.get(i).coarse());
        }
      }
      for (Entity name : EntityRecognizer.shipped().find(found.forms())) {
        entities.add(
            List.of(
                input.substring(words.get(name.from()).begin(), words.get(name.to() - 1).end()),
                name.type()));
      }
    }
    Map<String, Object> actual =
        Map.of(
            "normalized",
            Normalizer.standard().normalize(input).text(),
            "sentences",
            sentences.stream().map(span -> span.of(input)).toList(),
            "tokens",
            tokens,
            "upos",
            upos,
            "entities",
            entities);

    assertThat(actual.keySet().stream().filter(expected::has))
        .isNotEmpty()
        .allSatisfy(
            layer ->
                assertThat(new ObjectMapper().<JsonNode>valueToTree(actual.get(layer)))
                    .isEqualTo(expected.get(layer)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ھم کل لاھور جا رھے ھیں | ہم کل لاہور جا رہے ہیں
          شاھد نے کہا یھ بھت اچھا ھوگا | شاہد نے کہا یہ بہت اچھا ہوگا
          وہ ہمارے لۓ چاۓ لاۓ ہوۓ ہیں | وہ ہمارے لئے چائے لائے ہوئے ہیں
          وہ صوبہٴ سندھ میں ؁1990ء سے ہے | وہ صوبۂ سندھ میں 1990ء سے ہے
          """)
  void aVariantSpellingGetsTheTagsAndNamesOfTheStandardOne(String variant, String standard) {
    List<String> typed = WordSegmenter.shipped().segment(variant).forms();
    List<String> right = WordSegmenter.shipped().segment(standard).forms();

    assertThat(PosTagger.shipped().tag(typed)).isEqualTo(PosTagger.shipped().tag(right));
    assertThat(EntityRecognizer.shipped().find(typed))
        .isEqualTo(EntityRecognizer.shipped().find(right));
  }
}
