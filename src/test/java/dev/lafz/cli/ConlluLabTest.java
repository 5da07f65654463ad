package dev.lafz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.lab.task.Lab;
import dev.lafz.lab.task.Labs;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every task learns from a user's CoNLL-U, whose conventions here are unlike ours in every layer.
 */
class ConlluLabTest {
  private static final String SENTENCES =
      """
      # sent_id = one-1
      1 وہ یہ DET d Case=Voc 2 next _ _
      2 نیلی~چڑیا نیلا NOUN n Gender=Neut 3 next _ NER=B-BIRD
      3 لایا لا VERB v Mood=Imp 0 root _ SpaceAfter=No
      4 ۔ ۔ SYM s _ 3 last _ _

      # sent_id = two-1
      1 ہم یہ DET d Case=Voc 2 next _ _
      2 گھر گھر NOUN n Gender=Neut 3 next _ _
      3 گئے جا VERB v Mood=Imp 0 root _ SpaceAfter=No
      4 ۔ ۔ SYM s _ 3 last _ _

      """
          .replaceAll("(?m)(?<=^[0-9].{0,99}) ", "\t")
          .replace('~', ' ');

  @TempDir Path folder;
  private Path corpus;

  @BeforeEach
  void writeCorpus() throws IOException {
    corpus =
        Files.writeString(
            Files.createDirectory(folder.resolve("corpus")).resolve("my.conllu"),
            SENTENCES.repeat(15));
  }

  private static String succeeds(Object... args) {
    Run run = Run.of(args);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().replace(" ", "");
  }

  private Path train(Task<?> task, Object... options) {
    Path model = folder.resolve(task + ".lafz");
    succeeds(
        Stream.concat(Stream.of("train", task, corpus, "-o", model), Stream.of(options)).toArray());
    return model;
  }

  @Test
  void everyTaskHasALab() {
    assertThat(Labs.ALL).<Task<?>>map(Lab::task).isEqualTo(Tasks.ALL);
  }

  @Test
  void aPipelineOfTheUsersModelsIsRightInEveryLayer() {
    List<Object> args = new ArrayList<>(List.of("evaluate", corpus, "--level", "compound"));
    // The default segmenter takes seconds to learn the lexicon, whatever the corpus.
    Map<Task<?>, String> options =
        Map.of(Tasks.WORDS, "--method=zia-crf", Tasks.POS, "--column=both");
    for (Task<?> task : Tasks.ALL) {
      args.add(task.modelFlag());
      args.add(train(task, options.getOrDefault(task, "--method=default")));
    }

    assertThat(succeeds(args.toArray()))
        .contains("|source|sentences|words|XPOS|UPOS|lemmas|features|UAS|LAS|entities|")
        .contains("|one" + "|100.00".repeat(9) + "|")
        .contains("|two|");
    assertThat(succeeds("evaluate", corpus, "--given", "tokens", "--no-trees", "--no-entities"))
        .contains("|source|XPOS|UPOS|lemmas|features|\n", "|all|0.00|");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lemmas", "features", "trees"})
  void aColumnIsEvaluatedAndCrossValidated(String task) {
    assertThat(succeeds("evaluate", task, corpus, "--model", train(Tasks.named(task))))
        .contains("|corpus,fromrawtext|", "|corpus,fromgoldtokensandtags|100.00|");
    assertThat(succeeds("compare", task, corpus, "--folds", 2))
        .contains("|default|", "|trainedonit,2folds|100.00|")
        .doesNotContainPattern("\\|default(\\|100.00)+\\|\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lemmas", "features", "trees", "entities"})
  void aCorpusWithoutTheLayerIsNamed(String task) throws IOException {
    Files.writeString(corpus, "1\tوہ\t_\tPRON\t_\t_\t_\t_\t_\t_\n");

    assertThat(Run.of("train", task, corpus, "-o", folder.resolve("m")).err())
        .contains("my.conllu: holds no " + task);
    assertThat(Run.of("evaluate", task, corpus).err()).contains("my.conllu: holds no " + task);
  }

  @Test
  void headsThatMakeNoTreeAreReportedWithTheirFile() throws IOException {
    Files.writeString(corpus.resolveSibling("bad.conllu"), SENTENCES.replace("0\troot", "1\troot"));

    assertThat(Run.of("train", "trees", corpus.getParent(), "-o", folder.resolve("m")).err())
        .contains("bad.conllu", "line 1");
  }

  @Test
  void rawTextInACorpusFolderIsNoCorpus() throws IOException {
    Files.writeString(corpus, "# newpar id = p\n" + SENTENCES);
    Files.writeString(corpus.resolveSibling("my.tsv"), "p\tوہ نیلی چڑیا لایا۔ہم گھر گئے۔\n");

    assertThat(succeeds("evaluate", "sentences", corpus.getParent()))
        .contains("|corpus:sentenceF1|1.0000|");
  }

  @Test
  void aReportNeverReplacesAModelThatItReads() {
    Path model = train(Tasks.POS, "--method", "BL-MFT");

    assertThat(Run.of("evaluate", corpus, "--tagger", model, "--csv", model).err())
        .contains("would be overwritten");
  }

  @ParameterizedTest
  @CsvSource({
    "evaluate wrods, neither a file nor a task",
    "evaluate --tagger CRF pos, put the task first",
    "evaluate --tagger CRF, name the gold CoNLL-U file",
    "compare words --experiments nothing, choose from durrani-errors",
    "compare pos --experiments --folds 3, has its own data",
    "compare trees --folds 3, needs a corpus"
  })
  void aWrongCallIsExplained(String call, String message) {
    Run run = Run.of((Object[]) call.split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
