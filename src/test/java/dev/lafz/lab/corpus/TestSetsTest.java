package dev.lafz.lab.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.PublicData;
import dev.lafz.io.TextReader;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TestSetsTest {
  @Test
  void noTrainingSourceHoldsASentenceOfATestSet() throws IOException {
    Path data = PublicData.folder();
    RawText raw = new RawText(data);
    UnltPosCorpus tagged = new UnltPosCorpus(data);
    List<String> training = new ArrayList<>(raw.news());
    training.addAll(raw.commonVoice());
    training.addAll(raw.forum());
    for (String name : RawText.COLLECTIONS) {
      training.addAll(raw.collection(name));
    }
    Treebank.read(data, Part.TRAIN, Part.DEV).forEach(paragraph -> training.add(paragraph.text()));
    NewsEntities.read(data, Part.TRAIN, Part.DEV).forEach(text -> training.add(text.text()));
    Stream.of(
            SegmentedCorpus.zia(data, Part.TRAIN).stream(),
            SegmentedCorpus.zia(data, Part.DEV).stream(),
            tagged.magazineWithoutTest().stream().map(TaggedSentence::words),
            tagged.web().stream().map(TaggedSentence::words),
            EntityCorpus.ilNer(data, Part.TRAIN).stream().map(EntitySentence::words))
        .flatMap(sentences -> sentences)
        .forEach(words -> training.add(String.join(" ", words)));
    Set<String> tests = sentences(TestSets.texts(data));

    assertThat(training).hasSizeGreaterThan(60_000);
    assertThat(sentences(training)).filteredOn(tests::contains).isEmpty();
    // The published file does hold some, so this comparison can tell.
    assertThat(sentences(TextReader.lines(data.resolve("common-voice/sentence-collector.txt"))))
        .filteredOn(tests::contains)
        .hasSizeGreaterThan(150);
  }

  private static Set<String> sentences(List<String> texts) {
    Pattern noLetter = Pattern.compile("[^" + Script.ALPHABET + "]+");
    return texts.stream()
        .flatMap(text -> Stream.of(text.split("[۔؟!?]")))
        .filter(sentence -> sentence.chars().noneMatch(c -> "يىهةك".indexOf(c) >= 0))
        .map(sentence -> noLetter.matcher(sentence).replaceAll(""))
        .filter(letters -> letters.length() >= 12)
        .collect(Collectors.toSet());
  }
}
