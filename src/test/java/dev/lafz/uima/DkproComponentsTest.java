package dev.lafz.uima;

import static dev.lafz.uima.Documents.TEXT;
import static dev.lafz.uima.Documents.TOKENS;
import static dev.lafz.uima.Documents.annotate;
import static dev.lafz.uima.Documents.covered;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.cli.Run;
import dev.lafz.type.UrduCompound;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.stream.Stream;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.analysis_engine.metadata.FixedFlow;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.component.JCasFlowController_ImplBase;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.factory.FlowControllerFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.flow.FinalStep;
import org.apache.uima.flow.Flow;
import org.apache.uima.flow.JCasFlow_ImplBase;
import org.apache.uima.flow.SimpleStep;
import org.apache.uima.flow.Step;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.io.conll.Conll2002Writer;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.text.TextWriter;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.dkpro.core.opennlp.OpenNlpPosTagger;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DkproComponentsTest {
  @TempDir Path folder;

  private static JCas read(Class<? extends CollectionReader> reader, Path file)
      throws UIMAException, IOException {
    JCas jcas = JCasFactory.createJCas();
    CollectionReaderFactory.createReader(
            reader, ComponentParameters.PARAM_SOURCE_LOCATION, file.toString())
        .getNext(jcas.getCas());
    assertValid(jcas);
    return jcas;
  }

  @Test
  void oneAggregateServesUrduAndEnglish() throws UIMAException {
    AnalysisEngineDescription english = createEngineDescription(BreakIteratorSegmenter.class);
    english
        .getAnalysisEngineMetaData()
        .getCapabilities()[0]
        .setLanguagesSupported(new String[] {"en"});
    AggregateBuilder aggregate = new AggregateBuilder();
    aggregate.add(createEngineDescription(UrduSentenceSplitter.class));
    aggregate.add(createEngineDescription(UrduWordSegmenter.class));
    aggregate.add("english", english);
    aggregate.add(createEngineDescription(UrduPosTagger.class));
    aggregate.setFlowControllerDescription(
        FlowControllerFactory.createFlowControllerDescription(EnglishOnlyFlow.class));
    AnalysisEngine engine = aggregate.createAggregate();
    JCas urdu = Documents.of(TEXT, "ur-PK");
    JCas other = Documents.of("It rains.", "en");

    engine.process(urdu);
    engine.process(other);

    assertThat(covered(urdu, POS.class)).isEqualTo(TOKENS);
    assertThat(covered(urdu, Token.class)).isEqualTo(TOKENS);
    assertThat(covered(other, Token.class)).containsExactly("It", "rains", ".");
    assertThat(covered(other, POS.class)).isEmpty();
    assertValid(urdu);
    assertValid(other);
  }

  /** Keeps Urdu from DKPro's segmenter, which has no guard of its own; all documents reach ours. */
  public static final class EnglishOnlyFlow extends JCasFlowController_ImplBase {
    @Override
    public Flow computeFlow(JCas jcas) {
      Iterator<String> keys =
          Stream.of(
                  ((FixedFlow) getContext().getAggregateMetadata().getFlowConstraints())
                      .getFixedFlow())
              .filter(key -> !key.equals("english") || jcas.getDocumentLanguage().equals("en"))
              .iterator();
      return new JCasFlow_ImplBase() {
        @Override
        public Step next() {
          return keys.hasNext() ? new SimpleStep(keys.next()) : new FinalStep();
        }
      };
    }
  }

  @Test
  void ourTaggerWorksOnAnotherSegmentersTokens() throws UIMAException {
    JCas jcas = Documents.of("وہ لاہور میں رہتا ہے۔", "ur");
    createEngine(BreakIteratorSegmenter.class).process(jcas);

    annotate(jcas);

    assertThat(Documents.tags(jcas)).containsExactly("PRP", "NNP", "PSP", "VBF", "AUXT", "PU");
    assertThat(covered(jcas, Location.class)).containsExactly("لاہور");
  }

  @Test
  void openNlpsTaggerWorksOnOurTokens() throws UIMAException, IOException {
    POSSample sample = new POSSample("وہ لاہور میں ہے".split(" "), "A B C D".split(" "));
    Path model = folder.resolve("tiny.bin");
    POSTaggerME.train(
            "ur",
            ObjectStreamUtils.createObjectStream(Collections.nCopies(10, sample)),
            TrainingParameters.defaultParams(),
            new POSTaggerFactory())
        .serialize(model);
    JCas jcas = Documents.of("وہ لاہورمیں ہے", "ur");

    SimplePipeline.runPipeline(
        jcas,
        createEngine(UrduSentenceSplitter.class),
        createEngine(UrduWordSegmenter.class),
        createEngine(
            OpenNlpPosTagger.class, OpenNlpPosTagger.PARAM_MODEL_LOCATION, model.toString()));

    assertThat(Documents.tags(jcas)).containsExactly("A", "B", "C", "D");
    assertValid(jcas);
  }

  @Test
  void annotationsSurviveDkprosWritersAndReaders() throws UIMAException, IOException {
    JCas jcas = annotate(Documents.of(TEXT, "ur"));
    SimplePipeline.runPipeline(
        jcas,
        createEngine(XmiWriter.class, XmiWriter.PARAM_TARGET_LOCATION, folder.toString()),
        createEngine(ConllUWriter.class, ConllUWriter.PARAM_TARGET_LOCATION, folder.toString()));

    JCas fromXmi = read(XmiReader.class, folder.resolve("test.xmi"));
    assertThat(covered(fromXmi, Token.class)).isEqualTo(TOKENS);
    assertThat(covered(fromXmi, UrduCompound.class)).containsExactly("ضرورت مند");
    assertThat(Documents.tags(read(ConllUReader.class, folder.resolve("test.conllu"))))
        .isEqualTo(Documents.tags(jcas));
  }

  @ParameterizedTest
  @CsvSource({"ur-PK,,ur-pk,کتاب", "en,,en,\u0643تاب", "en,ur,ur,کتاب"})
  void theNormalizersViewServesTheComponentsAfterIt(
      String language, String assumed, String viewLanguage, String viewText) throws UIMAException {
    AggregateBuilder aggregate = new AggregateBuilder();
    aggregate.add(
        createEngineDescription(
            UrduNormalizer.class,
            UrduNormalizer.PARAM_TARGET_VIEW,
            "clean",
            UrduAnnotator.PARAM_LANGUAGE,
            assumed));
    aggregate.add(createEngineDescription(UrduWordSegmenter.class), CAS.NAME_DEFAULT_SOFA, "clean");
    aggregate.add(
        createEngineDescription(
            TextWriter.class, TextWriter.PARAM_TARGET_LOCATION, folder.toString()),
        CAS.NAME_DEFAULT_SOFA,
        "clean");
    JCas jcas = Documents.of("\u0643تاب", language);

    aggregate.createAggregate().process(jcas);

    assertThat(folder.resolve("test.txt")).content(UTF_8).isEqualTo(viewText);
    assertThat(jcas.getView("clean").getDocumentLanguage()).isEqualTo(viewLanguage);
    assertThat(jcas.getDocumentLanguage()).isEqualToIgnoringCase(language);
  }

  @Test
  void conll2002KeepsItsColumnsWithoutCoveredText() throws UIMAException, IOException {
    createEngine(
            Conll2002Writer.class,
            Conll2002Writer.PARAM_TARGET_LOCATION,
            folder.toString(),
            Conll2002Writer.PARAM_WRITE_COVERED_TEXT,
            false)
        .process(annotate(Documents.of(TEXT, "ur")));

    assertThat(Files.readAllLines(folder.resolve("test.conll")))
        .contains("ضرورت\u200Cمند O", "لاہور B-LOC")
        .allMatch(line -> line.isEmpty() || line.split(" ").length == 2);
  }

  @Test
  void dkproReadsWhatTheCommandLineWrites() throws UIMAException, IOException {
    Path text = Files.writeString(folder.resolve("in.txt"), TEXT + "\u0001");
    Run.of("annotate", text, "-o", folder.resolve("out.conllu"));
    Run.of("annotate", text, "-o", folder.resolve("out.xmi"), "--format", "xmi");

    JCas fromConllu = read(ConllUReader.class, folder.resolve("out.conllu"));
    assertThat(covered(fromConllu, Token.class)).isEqualTo(TOKENS);
    assertThat(Documents.tags(read(XmiReader.class, folder.resolve("out.xmi"))))
        .isEqualTo(Documents.tags(fromConllu));
    assertThat(folder.resolve("out.xmi")).content(UTF_8).startsWith("<?xml version=\"1.0\"");
    assertThat(folder.resolve("TypeSystem.xml"))
        .content(UTF_8)
        .contains("dev.lafz.type.UrduCompound")
        .doesNotContain("<import ");
  }
}
