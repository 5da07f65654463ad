package dev.lafz.lab.recipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.learn.Progress;
import dev.lafz.parse.Arc;
import dev.lafz.parse.DependencyParser;
import dev.lafz.pos.PosTag;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParserRecipeTest {
  /** Paninian relations, with postpositions as heads and an arc that crosses another. */
  private static final String[] SENTENCES = {
    "علی/PROPN/2/pobj نے/ADP/4/k1 خط/NOUN/4/k2 لکھا/VERB/0/main",
    "اس/PRON/2/pobj نے/ADP/4/k1 کتاب/NOUN/4/k2 پڑھی/VERB/0/main",
    "لڑکا/NOUN/2/k1 آیا/VERB/0/main جو/PRON/4/k1 ہنسا/VERB/1/relc"
  };

  /** Reads sentences whose words are written as form/tag/head/relation. */
  private static List<Conllu.Block> corpus(String... sentences) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String sentence : sentences) {
      int id = 0;
      for (String word : sentence.split(" ")) {
        String[] cells = word.split("/");
        lines.add(
            String.join(
                "\t", "" + ++id, cells[0], "_", cells[1], "_\t_", cells[2], cells[3], "_\t_"));
      }
      lines.add("");
    }
    return Conllu.parse("corpus", lines);
  }

  private static List<Arc> parse(DependencyParser parser, Conllu.Block block) {
    return parser.parse(
        block.column(Conllu.FORM),
        block.column(Conllu.UPOS).stream().map(tag -> new PosTag("_", tag)).toList());
  }

  @Test
  void learnsAnySchemeAndWritesTheSameFileEachTime(@TempDir Path folder) throws IOException {
    List<Conllu.Block> corpus = corpus(SENTENCES);
    Path first = folder.resolve("first.lafz");
    Path second = folder.resolve("second.lafz");
    ParserRecipe.train(corpus, Progress.SILENT).save(first, "test");
    ParserRecipe.train(corpus, Progress.SILENT).save(second, "test");
    assertThat(first).hasSameBinaryContentAs(second);

    DependencyParser parser = DependencyParser.load(first.toString());
    assertThat(parser.relations()).containsExactly("dep", "k1", "k2", "pobj", "relc", "root");
    assertThat(parse(parser, corpus.get(0)))
        .containsExactly(
            new Arc(2, "pobj"), new Arc(4, "k1"), new Arc(4, "k2"), new Arc(0, "root"));
    assertThat(parse(parser, corpus.get(2)))
        .containsExactly(
            new Arc(2, "k1"), new Arc(0, "root"), new Arc(4, "k1"), new Arc(1, "relc"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      وہ/PRON/0/root آیا/VERB/0/root | it has 2 roots instead of one
      وہ/PRON/2/nsubj آیا/VERB/1/acl | it has 0 roots instead of one
      وہ/PRON/1/nsubj آیا/VERB/0/root | its heads form a cycle
      وہ/PRON/3/nsubj آیا/VERB/0/root | a head lies outside it
      وہ/PRON/_/_ آیا/VERB/0/root | the head of word 1 is not a number
      """)
  void namesTheSentenceThatIsNoTree(String sentence, String fault) {
    assertThatThrownBy(() -> ParserRecipe.train(corpus(SENTENCES[0], sentence), Progress.SILENT))
        .hasMessage("the sentence at line 6: " + fault);
  }

  @Test
  void refusesACorpusWithoutTrees() {
    assertThatThrownBy(() -> ParserRecipe.train(corpus("وہ/PRON/_/_"), Progress.SILENT))
        .hasMessageContaining("no sentence has a tree");
  }
}
