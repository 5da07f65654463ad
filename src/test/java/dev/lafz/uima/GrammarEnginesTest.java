package dev.lafz.uima;

import static dev.lafz.uima.Documents.annotate;
import static dev.lafz.uima.Documents.covered;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lemmatizer, the morphological tagger and the parser. */
class GrammarEnginesTest {
  private static final String SENTENCE = "لڑکے کتابیں پڑھتے ہیں۔";

  @TempDir Path folder;

  private static JCas analyse(JCas jcas) throws UIMAException {
    SimplePipeline.runPipeline(
        jcas,
        createEngine(UrduLemmatizer.class),
        createEngine(UrduMorphTagger.class),
        createEngine(UrduDependencyParser.class));
    assertValid(jcas);
    return jcas;
  }

  private JCas fromConllu(String content) throws UIMAException, IOException {
    Path file = Files.writeString(folder.resolve("in.conllu"), content);
    JCas jcas = JCasFactory.createJCas();
    createReader(
            ConllUReader.class,
            ConllUReader.PARAM_SOURCE_LOCATION,
            file.toString(),
            ConllUReader.PARAM_LANGUAGE,
            "ur")
        .getNext(jcas.getCas());
    return jcas;
  }

  private static List<String> lemmas(JCas jcas) {
    return select(jcas, Token.class).stream().map(Token::getLemmaValue).toList();
  }

  private static List<String> arcs(JCas jcas) {
    return select(jcas, Dependency.class).stream()
        .map(
            arc ->
                String.join(
                    " ",
                    arc.getDependent().getText(),
                    arc.getDependencyType(),
                    arc.getGovernor().getText()))
        .toList();
  }

  private static void assertAnalysed(JCas jcas) {
    assertThat(lemmas(jcas)).startsWith("لڑکا", "کتاب", "پڑھنا");
    MorphologicalFeatures books = List.copyOf(select(jcas, Token.class)).get(1).getMorph();
    assertThat(books.getValue()).contains("Gender=Fem|Number=Plur");
    assertThat(List.of(books.getGender(), books.getNumber(), books.getCase()))
        .containsExactly("Fem", "Plur", "Nom");
    assertThat(arcs(jcas))
        .contains("کتابیں obj پڑھتے", "پڑھتے root پڑھتے", "ہیں aux پڑھتے")
        .hasSize(5);
    assertThat(covered(jcas, ROOT.class)).containsExactly("پڑھتے");
    assertThat(select(jcas, Dependency.class)).allMatch(arc -> arc.getFlavor().equals("basic"));
  }

  @Test
  void whatTheyWriteSurvivesDkprosConllu() throws UIMAException, IOException {
    JCas jcas = annotate(Documents.of(SENTENCE, "ur"));
    createEngine(ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, folder.toString())
        .process(jcas);
    JCas back = fromConllu(Files.readString(folder.resolve("test.conllu")));

    assertAnalysed(jcas);
    assertThat(lemmas(back)).isEqualTo(lemmas(jcas));
    assertThat(arcs(back)).isEqualTo(arcs(jcas));
    assertThat(
            select(back, MorphologicalFeatures.class).stream().map(MorphologicalFeatures::getValue))
        .containsExactlyElementsOf(
            select(jcas, MorphologicalFeatures.class).stream()
                .map(MorphologicalFeatures::getValue)
                .toList());
  }

  @Test
  void workOnAnotherSegmentersTokensWithoutTags() throws UIMAException {
    JCas jcas = Documents.of(SENTENCE, "ur");
    createEngine(BreakIteratorSegmenter.class).process(jcas);

    assertAnalysed(analyse(jcas));
    assertThat(select(jcas, POS.class)).isEmpty();
  }

  @Test
  void followTheGivenTagWhereverItIsWritten() throws UIMAException, IOException {
    String row = "1\tکھانے\t_\t%s\t%s\t_\t_\t_\t_\t_\n\n";

    JCas jcas =
        analyse(
            fromConllu(
                String.format(Locale.ROOT, row, "NOUN", "_")
                    + String.format(Locale.ROOT, row, "VERB", "VM")
                    + String.format(Locale.ROOT, row, "_", "NOUN")));

    assertThat(select(jcas, Token.class))
        .extracting(token -> token.getMorph().getVerbForm() != null)
        .containsExactly(false, true, false);
  }

  @Test
  void keepWhatIsThereAndFillInTheRest() throws UIMAException, IOException {
    JCas jcas =
        analyse(
            fromConllu(
                """
        1\tوہ\tmine\tPRON\t_\tCase=Erg\t0\troot\t_\t_
        2\tآیا\t_\tVERB\t_\t_\t1\tdep\t_\t_

        1\tوہ\t_\tPRON\t_\t_\t_\t_\t_\t_
        2\tگیا\t_\tVERB\t_\t_\t_\t_\t_\t_
        """));

    assertThat(lemmas(jcas)).containsExactly("mine", "آنا", "وہ", "جانا");
    assertThat(covered(jcas, MorphologicalFeatures.class)).containsExactly("وہ", "وہ", "گیا");
    assertThat(arcs(jcas))
        .containsExactly("وہ root وہ", "آیا dep وہ", "وہ nsubj گیا", "گیا root گیا");
  }

  @Test
  void takeTokensThatAreEmptyOrShareASpan() throws UIMAException {
    JCas jcas = Documents.of("کریگا وہ", "ur");
    new Sentence(jcas, 0, 8).addToIndexes();
    CasWriter writer = new CasWriter(jcas);
    List<Token> tokens =
        List.of(
            writer.token(0, 5, "کرے"),
            writer.token(0, 5, "گا"),
            writer.token(5, 5, null),
            writer.token(6, 8, null));

    Documents.run(jcas);

    assertThat(select(jcas, Dependency.class))
        .extracting(Dependency::getDependent)
        .containsExactlyInAnyOrderElementsOf(tokens);
    assertThat(select(jcas, ROOT.class)).hasSize(1);
  }

  @Test
  void aSentenceThatCrossesAZonesEdgeHasOneRoot() throws UIMAException {
    JCas jcas = Documents.of(SENTENCE, "ur");
    createEngine(BreakIteratorSegmenter.class).process(jcas);
    new Heading(jcas, 0, 4).addToIndexes();

    assertThat(select(analyse(jcas), ROOT.class)).hasSize(1);
  }
}
