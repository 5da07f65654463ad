package dev.lafz.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.Score;
import dev.lafz.lab.experiment.DurraniErrors.Kind;
import dev.lafz.learn.Progress;
import dev.lafz.ner.Entity;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.ner.names.NameLists;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.segment.Level;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.segment.published.ZiaCrf;
import dev.lafz.text.Script;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ExperimentsTest {
  private static List<String> words(String text) {
    return List.of(text.replace('+', Script.ZWNJ).split(" "));
  }

  private static List<Kind> kinds(DurraniErrors.Sample sample) {
    return sample.words().entrySet().stream()
        .sorted(Comparator.comparingInt(word -> word.getKey().begin()))
        .map(Map.Entry::getValue)
        .toList();
  }

  @Test
  void typedWordsAreSortedByWhatIsWrongWithTheirSpaces() throws IOException {
    List<String> lines =
        List.of(
            "1\tضرورت مند\t_\t_\t_\t_\t_\t_\t_\t_",
            "2\tلو گ\t_\t_\t_\t_\t_\t_\t_\tStray=Yes",
            "3\tاور\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No",
            "4\tہم\t_\t_\t_\t_\t_\t_\t_\t_",
            "5\tآئے\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No",
            "6\t۔\t_\t_\t_\t_\t_\t_\t_\t_");

    assertThat(kinds(DurraniErrors.asTyped(Conllu.parse("a test", lines).get(0))))
        .containsExactly(
            Kind.AFFIX, Kind.STRAY_SPACE, Kind.OMITTED_SPACE, Kind.OMITTED_SPACE, Kind.TYPED_RIGHT);
  }

  @Test
  void complexWordsAreSortedByTheirPartsAndCountOnlyIfFoundWhole() {
    DurraniErrors.Sample sample =
        DurraniErrors.withSpaces(words("غیر+ملکی موم+بتی ٹھیک+ٹھاک پی+آئی+اے کتاب"));
    Map<Kind, Score> scores =
        DurraniErrors.scores(WordSegmenter.shipped().with(Level.TYPED), List.of(sample));

    assertThat(kinds(sample))
        .containsExactly(
            Kind.AFFIX, Kind.COMPOUND, Kind.REDUPLICATION, Kind.ABBREVIATION, Kind.TYPED_RIGHT);
    assertThat(scores.values()).extracting(Score::correct).containsExactly(0L, 0L, 0L, 0L, 1L);
  }

  @Test
  void onlyAWindowTellsZiasCrfWhatOneLetterCannot() {
    List<List<String>> corpus = List.of(words("سا با"), words("تبا"), words("تبا"), words("جا+با"));
    List<List<String>> training =
        Collections.nCopies(10, corpus).stream().flatMap(List::stream).toList();
    Function<ZiaCrf.FeatureSet, Score> subWords =
        set ->
            ZiaFeatures.score(ZiaCrf.train(training, set, 10, Progress.SILENT), corpus).subWords();

    assertThat(subWords.apply(ZiaCrf.FeatureSet.CURRENT_CHARACTER).f1()).isLessThan(1);
    assertThat(subWords.apply(ZiaCrf.FeatureSet.WINDOW_OF_2)).isEqualTo(new Score(1, 1, 1));
  }

  @Test
  void everyTaggerOfUnltGetsARowOfThreeSizes() throws IOException {
    TaggedSentence sentence = new TaggedSentence(words("وہ گھر گیا"), words("PRP NN VBF"));

    String csv =
        new Report()
            .add(
                UnltSizes.table(
                    Collections.nCopies(9, sentence), List.of(sentence), Progress.SILENT))
            .toCsv();

    assertThat(csv.lines().skip(1)).hasSize(25 * 3).allMatch(line -> line.endsWith(",100.00"));
    assertThat(csv).contains("MEn-Suf-MA,9 words", "T-HMM-KN-MA,27 words");
  }

  @Test
  void theBootstrapTeachesTheTaggerNames() throws IOException {
    TaggedSentence tagged = new TaggedSentence(words("وہ گھر گیا"), words("PRP NN VBF"));
    EntitySentence named =
        new EntitySentence(words("وہ لاہور گیا"), List.of(new Entity(1, 2, "LOC")));
    Report report = new Report();

    MukundStages.addTo(
        report,
        new EntityTrainingData(
            Collections.nCopies(9, named),
            new NameLists(List.of(), List.of()),
            Collections.nCopies(9, tagged)),
        List.of(named),
        List.of(tagged),
        Progress.SILENT);

    assertThat(report.toCsv())
        .contains(
            "treebank dev\",before the bootstrap,0.00",
            "treebank dev\",after,100.00",
            "mukund-bootstrap,F1,1.0000");
  }
}
