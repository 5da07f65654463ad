package dev.lafz.ner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.lexicon.KeyList;
import dev.lafz.ner.chain.Consistency;
import dev.lafz.ner.names.PhraseTable;
import dev.lafz.ner.published.MukundRules;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.segment.Level;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.text.Edition;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EntityRecognizerTest {
  static List<String> names(EntityRecognizer recognizer, List<String> words) {
    return recognizer.find(words).stream()
        .map(
            entity ->
                String.join(" ", words.subList(entity.from(), entity.to())).replace('\u200C', ' ')
                    + "/"
                    + entity.type())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void findsWholeTokensAtEveryLevel(Level level) {
    List<String> words =
        WordSegmenter.shipped()
            .with(level)
            .segment("ڈاکٹر سلمان اختر نے اسلام آباد میں کہا کہ اقوام متحدہ کو کشمیرمیں آنا چاہیے")
            .forms();

    assertThat(names(EntityRecognizer.shipped(), words))
        .containsExactly(
            "سلمان اختر/PER",
            "اسلام آباد/LOC",
            "اقوام متحدہ/ORG",
            (level == Level.TYPED ? "کشمیرمیں" : "کشمیر") + "/LOC");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mukund-two-stage", "mukund-bootstrap", "mukund-rules"})
  void thePublishedStagesFindPlainNames(String method) {
    assertThat(
            names(
                EntityRecognizer.shipped(method), List.of("نواز شریف نے لاہور میں کہا".split(" "))))
        .containsExactly("نواز شریف/PER", "لاہور/LOC");
  }

  @Test
  void aGazetteerOverrulesTheModelAndAddsTypes() {
    EntityRecognizer recognizer =
        EntityRecognizer.shipped()
            .with(Gazetteer.of(Map.of("نیلی چڑیا", "BIRD", "لاہور", "organization")));

    assertThat(names(recognizer, List.of("نیلی چڑیا لاہور سے کراچی گئی".split(" "))))
        .containsExactly("نیلی چڑیا/BIRD", "لاہور/ORG", "کراچی/LOC");
  }

  @Test
  void aRareWordOfAFullNameIsThatPersonElsewhere() {
    List<KeyList> document =
        List.of(
            Keys.keys(List.of("جان", "زمبل", "آئے"), Edition.CURRENT),
            Keys.keys(List.of("زمبل", "کی", "جان"), Edition.CURRENT));

    assertThat(
            Consistency.spread(
                    document, List.of(List.of(new Entity(0, 2, "PER")), List.of()), "زمبل"::equals)
                .get(1))
        .containsExactly(new Entity(0, 1, "PER"));
  }

  @Test
  void thePublishedRulesAddOrganizationsAndPlaces() {
    TaggedSentence sentence =
        new TaggedSentence(
            List.of("ضلع", "کورٹ", "نے", "زمبلپور", "میں"),
            List.of("NN", "NN", "PSP", "NNP", "PSP"));

    assertThat(MukundRules.apply(sentence, List.of(), PhraseTable.of(Map.of())))
        .containsExactly(new Entity(0, 2, "ORG"), new Entity(3, 4, "LOC"));
  }
}
