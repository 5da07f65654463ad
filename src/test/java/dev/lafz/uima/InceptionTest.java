package dev.lafz.uima;

import static dev.lafz.uima.Documents.TEXT;
import static dev.lafz.uima.Documents.annotate;
import static dev.lafz.uima.Documents.covered;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.apache.uima.fit.util.JCasUtil.selectSingle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What INCEpTION needs of the engines, and what they must make of its exports. */
class InceptionTest {
  /** Returns a text split as INCEpTION's import does: by the JDK's rules for US English. */
  private static JCas imported() throws UIMAException {
    JCas jcas = Documents.of(TEXT, "ur");
    createEngine(BreakIteratorSegmenter.class, BreakIteratorSegmenter.PARAM_LANGUAGE, "en")
        .process(jcas);
    return jcas;
  }

  private static void replace(JCas jcas, Class<? extends UrduAnnotator> engine)
      throws UIMAException {
    createEngine(engine, UrduAnnotator.PARAM_REPLACE, true).process(jcas);
  }

  private static NamedEntity label(JCas jcas, String text, String value) {
    NamedEntity entity =
        new NamedEntity(jcas, TEXT.indexOf(text), TEXT.indexOf(text) + text.length());
    entity.setValue(value);
    entity.addToIndexes();
    return entity;
  }

  @Test
  void baseTypesCarryTheSameLabels() throws UIMAException {
    JCas mapped = annotate(Documents.of(TEXT, "ur"));
    JCas base =
        Documents.run(Documents.of(TEXT, "ur"), ComponentParameters.PARAM_MAPPING_ENABLED, false);

    for (Class<? extends Annotation> layer :
        List.of(POS.class, NamedEntity.class, Dependency.class)) {
      assertThat(select(base, layer)).isNotEmpty().allMatch(found -> found.getClass() == layer);
    }
    assertThat(Documents.contents(mapped)).isNotEqualTo(Documents.contents(base));
    BaseTypes.convert(mapped);
    assertThat(Documents.contents(mapped)).isEqualTo(Documents.contents(base));
  }

  @Test
  void replacingSentencesGivesWhatPlainTextWould() throws UIMAException {
    JCas jcas = annotate(imported());
    assertThat(covered(jcas, Sentence.class)).hasSize(1);

    replace(jcas, UrduSentenceSplitter.class);

    assertThat(Documents.contents(annotate(jcas)))
        .isEqualTo(Documents.contents(annotate(Documents.of(TEXT, "ur"))));
  }

  @Test
  void replacingEveryLayerLeavesNothingTwice() throws UIMAException {
    JCas jcas = annotate(Documents.of(TEXT, "ur"));
    List<String> once = Documents.contents(jcas);

    assertThat(Documents.contents(annotate(jcas, UrduAnnotator.PARAM_REPLACE, true)))
        .isEqualTo(once);
  }

  @Test
  void replacingTagsKeepsTheTokensAndEntities() throws UIMAException {
    JCas jcas = annotate(imported());
    List<Token> tokens = List.copyOf(select(jcas, Token.class));
    NamedEntity entity = label(jcas, "بارش", "WEATHER");
    tokens.get(0).getPos().setPosValue("WRONG");

    replace(jcas, UrduPosTagger.class);

    assertThat(select(jcas, Token.class))
        .containsExactlyElementsOf(tokens)
        .allMatch(token -> token.getLemma() == null && token.getMorph() == null);
    assertThat(Documents.tags(jcas)).doesNotContain("WRONG").doesNotContainNull();
    assertThat(select(jcas, Dependency.class)).isEmpty();
    assertThat(select(jcas, NamedEntity.class)).contains(entity);
    assertValid(jcas);
  }

  @Test
  void theUsersOwnAnnotationsStayWithTheTokensTheyPointTo() throws UIMAException {
    JCas jcas = imported();
    NamedEntity entity = label(jcas, "بارش", "WEATHER");
    Token first = select(jcas, Token.class).iterator().next();
    Constituent phrase = new Constituent(jcas, first.getBegin(), first.getEnd());
    phrase.setChildren(FSArray.create(jcas, new Annotation[] {first}));
    phrase.addToIndexes();

    replace(jcas, UrduSentenceSplitter.class);
    Documents.run(jcas);

    assertThat(select(jcas, NamedEntity.class)).contains(entity).hasSize(2);
    assertThat(select(jcas, Constituent.class)).containsExactly(phrase);
    assertThat(select(jcas, Token.class)).contains(first);
    assertThat(covered(jcas, Token.class)).contains("لاہور", "میں");
  }

  @Test
  void whatTheUsersAnnotationsPointToIsNeitherRemovedNorLeftBehind() throws UIMAException {
    JCas jcas = annotate(Documents.of(TEXT, "ur"));
    Location place = selectSingle(jcas, Location.class);
    Constituent link = new Constituent(jcas, 0, 5);
    link.setParent(place);
    link.addToIndexes();

    replace(jcas, UrduSentenceSplitter.class);
    assertThat(select(jcas, NamedEntity.class)).containsExactly(place);
    BaseTypes.convert(jcas);
    assertThat(link.getParent()).isSameAs(selectSingle(jcas, NamedEntity.class)).isNotSameAs(place);
  }

  @Test
  void replacingKeepsToStrictZones() throws UIMAException {
    JCas jcas = Documents.of("He came. Then: وہ لاہورمیں ہے۔", "en");
    createEngine(BreakIteratorSegmenter.class).process(jcas);
    new Div(jcas, 15, 30).addToIndexes();

    createEngine(
            UrduWordSegmenter.class,
            UrduAnnotator.PARAM_REPLACE,
            true,
            UrduAnnotator.PARAM_LANGUAGE,
            "ur",
            UrduAnnotator.PARAM_STRICT_ZONING,
            true)
        .process(jcas);

    assertThat(covered(jcas, Token.class))
        .containsExactly("He", "came", ".", "Then", ":", "وہ", "لاہور", "میں", "ہے", "۔");
  }

  @Test
  void noEntityIsAddedOverAnother() throws UIMAException {
    JCas jcas = Documents.of(TEXT, "ur");
    NamedEntity wider = label(jcas, "شہری لاہور", "ORG");

    assertThat(select(annotate(jcas), NamedEntity.class)).containsExactly(wider);
    replace(jcas, UrduNamedEntityRecognizer.class);
    assertThat(covered(jcas, NamedEntity.class)).containsExactly("لاہور");
  }

  @Test
  void aTokenWithOneTagGetsTheOther(@TempDir Path folder) throws UIMAException, IOException {
    Path file =
        Files.writeString(
            folder.resolve("in.conllu"),
            """
        1\tوہ\t_\tDET\t_\t_\t_\t_\t_\t_
        2\tآیا\t_\t_\tVM\t_\t_\t_\t_\t_
        """);
    JCas jcas = JCasFactory.createJCas();
    createReader(
            ConllUReader.class,
            ConllUReader.PARAM_SOURCE_LOCATION,
            file.toString(),
            ConllUReader.PARAM_LANGUAGE,
            "ur")
        .getNext(jcas.getCas());

    createEngine(UrduPosTagger.class).process(jcas);

    assertThat(select(jcas, POS.class))
        .extracting(POS::getPosValue, POS::getCoarseValue)
        .containsExactly(tuple("PRP", "DET"), tuple("VM", "VERB"));
  }
}
