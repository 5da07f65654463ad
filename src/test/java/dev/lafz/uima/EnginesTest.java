package dev.lafz.uima;

import static dev.lafz.uima.Documents.TEXT;
import static dev.lafz.uima.Documents.TOKENS;
import static dev.lafz.uima.Documents.annotate;
import static dev.lafz.uima.Documents.covered;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PROPN;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.transform.type.SofaChangeAnnotation;
import dev.lafz.normalize.Normalizer;
import dev.lafz.parse.DependencyParser;
import dev.lafz.type.Suffix;
import dev.lafz.type.UrduCompound;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnginesTest {
  @Test
  void writeDkproTypesOverTheUnchangedText() throws UIMAException {
    JCas jcas = annotate(Documents.of(TEXT, "ur"));

    assertThat(jcas.getDocumentText()).isEqualTo(TEXT);
    assertThat(covered(jcas, Sentence.class)).hasSize(2);
    assertThat(covered(jcas, Token.class)).isEqualTo(TOKENS);
    assertThat(JCasUtil.select(jcas, TokenForm.class))
        .extracting(TokenForm::getValue)
        .containsExactly("ضرورت\u200Cمند", "کل");
    assertThat(Documents.tags(jcas)).startsWith("JJ", "NN", "NNP", "PSP", "VBF", "AUXT", "PU");
    assertThat(JCasUtil.selectSingle(jcas, POS_PROPN.class).getCoarseValue()).isEqualTo("PROPN");
    assertThat(JCasUtil.selectSingle(jcas, Location.class).getValue()).isEqualTo("LOC");
    assertThat(JCasUtil.selectSingle(jcas, UrduCompound.class).getKind()).isEqualTo("AFFIXED");
    assertThat(covered(jcas, Suffix.class)).containsExactly("مند");
    assertThat(JCasUtil.selectSingle(jcas, SofaChangeAnnotation.class).getValue()).isEqualTo("ک");
    assertThat(JCasUtil.select(jcas, TagsetDescription.class))
        .extracting(
            TagsetDescription::getLayer,
            TagsetDescription::getName,
            tagset -> tagset.getTags().size())
        .containsExactlyInAnyOrder(
            tuple(POS._TypeName, "cle", 35),
            tuple(
                Dependency._TypeName, "universal", DependencyParser.shipped().relations().size()));
  }

  @Test
  void runningTwiceAddsNothing() throws UIMAException {
    JCas jcas = annotate(Documents.of(TEXT, "ur"));
    int once = jcas.getAnnotationIndex().size();

    assertThat(annotate(jcas).getAnnotationIndex().size()).isEqualTo(once);
  }

  @ParameterizedTest
  @CsvSource({
    "ur,true",
    "ur-PK,true",
    "ur_IN,true",
    "urd,true",
    "x-unspecified,true",
    "en,false",
    "fa,false",
    "urk,false"
  })
  void passOverOtherLanguages(String language, boolean annotated) throws UIMAException {
    assertThat(annotate(Documents.of(TEXT, language)).getAnnotationIndex().size() > 1)
        .isEqualTo(annotated);
  }

  @Test
  void canBeHeldToZonesOfAMixedDocument() throws UIMAException {
    JCas jcas = Documents.of("He said: وہ لاہور گیا۔ and left.", "en");
    new Div(jcas, 9, 22).addToIndexes();

    annotate(jcas, UrduAnnotator.PARAM_LANGUAGE, "ur", UrduAnnotator.PARAM_STRICT_ZONING, true);

    assertThat(covered(jcas, Sentence.class)).containsExactly("وہ لاہور گیا۔");
    assertThat(covered(jcas, POS.class)).containsExactly("وہ", "لاہور", "گیا", "۔");
  }

  @Test
  void noSentenceCrossesTheEdgeOfAZone() throws UIMAException {
    JCas jcas = Documents.of("تازہ خبر بارش رک گئی۔", "ur");
    new Heading(jcas, 0, 8).addToIndexes();

    assertThat(covered(annotate(jcas), Sentence.class)).containsExactly("تازہ خبر", "بارش رک گئی۔");
  }

  @Test
  void needNoSentencesAndNoNormalizer() throws UIMAException {
    JCas jcas = Documents.of(TEXT, "ur");
    SimplePipeline.runPipeline(
        jcas,
        createEngine(UrduWordSegmenter.class),
        createEngine(UrduPosTagger.class),
        createEngine(UrduNamedEntityRecognizer.class));

    assertThat(covered(jcas, Sentence.class)).isEmpty();
    assertThat(covered(jcas, POS.class)).isEqualTo(TOKENS);
    assertThat(covered(jcas, NamedEntity.class)).containsExactly("لاہور");
  }

  @Test
  void theNormalizerWritesAViewOnRequest() throws UIMAException {
    JCas jcas = Documents.of("\u0643تـاب ۱۲", "ur");
    createEngine(
            UrduNormalizer.class,
            UrduNormalizer.PARAM_TARGET_VIEW,
            "clean",
            UrduNormalizer.PARAM_DIGITS,
            Normalizer.Digits.ASCII)
        .process(jcas);

    assertThat(jcas.getView("clean").getDocumentText()).isEqualTo("کتاب 12");
    assertThat(JCasUtil.select(jcas, SofaChangeAnnotation.class))
        .extracting(SofaChangeAnnotation::getOperation)
        .containsExactly("replace", "delete", "replace", "replace");
  }

  @Test
  void mistakesAreExplained() {
    assertThatThrownBy(
            () -> annotate(Documents.of(TEXT, "ur"), UrduAnnotator.PARAM_MAX_DOCUMENT_LENGTH, 10))
        .rootCause()
        .hasMessageContainingAll("test has", "maxDocumentLength");
    assertThatThrownBy(
            () -> createEngine(UrduWordSegmenter.class, UrduWordSegmenter.PARAM_LEVEL, "words"))
        .rootCause()
        .hasMessageContaining("morpheme");
    assertThatThrownBy(
            () ->
                createEngine(
                    UrduPosTagger.class, UrduPosTagger.PARAM_MODEL_LOCATION, "missing.lafz"))
        .hasStackTraceContaining("missing.lafz: no such file");
  }
}
