package dev.lafz.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Location;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import dev.lafz.task.Failures;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.collection.metadata.CpeDescription;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The XML descriptors, as the bare UIMA SDK and its CPE use them. */
class DescriptorsTest {
  private static XMLInputSource source(String name) throws IOException {
    return new XMLInputSource(new File("descriptors", name + ".xml"));
  }

  /** Lists all that a descriptor and the code's annotations must agree on. */
  private static Set<String> contract(ResourceCreationSpecifier specifier) {
    ProcessingResourceMetaData data = (ProcessingResourceMetaData) specifier.getMetaData();
    Set<String> facts = new TreeSet<>(Set.of(specifier.getImplementationName()));
    for (var parameter :
        data.getConfigurationParameterDeclarations().getConfigurationParameters()) {
      facts.add(
          Arrays.deepToString(
              new Object[] {
                parameter.getName(),
                parameter.getType(),
                parameter.isMandatory(),
                parameter.isMultiValued(),
                data.getConfigurationParameterSettings().getParameterValue(parameter.getName())
              }));
    }
    for (var capability : data.getCapabilities()) {
      Stream.of(capability.getInputs()).forEach(type -> facts.add("reads " + type.getName()));
      Stream.of(capability.getOutputs()).forEach(type -> facts.add("writes " + type.getName()));
      facts.addAll(List.of(capability.getLanguagesSupported()));
    }
    return facts;
  }

  private static void assertAgrees(Class<?> component, ResourceCreationSpecifier fromCode)
      throws UIMAException, IOException {
    assertThat(
            contract(
                (ResourceCreationSpecifier)
                    UIMAFramework.getXMLParser()
                        .parseResourceSpecifier(source(component.getSimpleName()))))
        .isEqualTo(contract(fromCode));
  }

  @Test
  void eachDescriptorAgreesWithItsCode() throws UIMAException, IOException {
    for (Class<? extends UrduAnnotator> engine : Documents.ENGINES) {
      assertAgrees(engine, createEngineDescription(engine));
    }
    assertAgrees(XmiFileWriter.class, createEngineDescription(XmiFileWriter.class));
    assertAgrees(
        UrduTextReader.class,
        CollectionReaderFactory.createReaderDescription(UrduTextReader.class));
  }

  @Test
  void theAggregateRunsInTheBareSdk() throws UIMAException, IOException {
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(
            UIMAFramework.getXMLParser().parseResourceSpecifier(source("UrduPipeline")));
    JCas jcas = engine.newJCas();
    jcas.setDocumentText(Documents.TEXT);

    engine.process(jcas);

    assertThat(Documents.covered(jcas, POS.class)).isEqualTo(Documents.TOKENS);
    assertThat(Documents.covered(jcas, Lemma.class)).isEqualTo(Documents.TOKENS);
    assertThat(Documents.covered(jcas, Dependency.class)).isEqualTo(Documents.TOKENS);
    assertThat(Documents.covered(jcas, MorphologicalFeatures.class)).contains("رہتے");
    assertThat(Documents.covered(jcas, Location.class)).containsExactly("لاہور");
  }

  @Test
  void theStockCpeRunsOnSeveralThreadsPastBadDocuments(@TempDir Path folder) throws Exception {
    Path input = Files.createDirectories(folder.resolve("in/nested"));
    for (int i = 0; i < 20; i++) {
      Files.writeString(input.resolve(i + ".txt"), Documents.TEXT, StandardCharsets.UTF_16);
    }
    Files.writeString(input.resolve("10-unreadable.txt"), "%PDF-1.7");
    // This one fails late, in a processor: a folder is in the way of its output.
    Files.writeString(input.resolve("11-unwritable.txt"), Documents.TEXT);
    Files.createDirectories(folder.resolve("out/nested/11-unwritable.txt.xmi/in-the-way"));
    CpeDescription description =
        UIMAFramework.getXMLParser().parseCpeDescription(source("UrduCpe"));
    description
        .getAllCollectionCollectionReaders()[0]
        .getConfigurationParameterSettings()
        .setParameterValue("sourceLocation", folder.resolve("in").toString());
    description
        .getCpeCasProcessors()
        .getAllCpeCasProcessors()[1]
        .getConfigurationParameterSettings()
        .setParameterValue("targetLocation", folder.resolve("out").toString());
    CollectionProcessingEngine cpe = UIMAFramework.produceCollectionProcessingEngine(description);
    Outcome outcome = new Outcome();
    cpe.addStatusCallbackListener(outcome);

    cpe.process();

    assertThat(outcome.completed.get(2, TimeUnit.MINUTES)).isTrue();
    assertThat(description.getCpeCasProcessors().getConcurrentPUCount()).isGreaterThan(1);
    assertThat(String.join("\n", outcome.errors))
        .contains("10-unreadable.txt: this is a PDF", "11-unwritable.txt.xmi");
    assertThat(IntStream.range(0, 20))
        .allSatisfy(
            i ->
                assertThat(folder.resolve("out/nested/" + i + ".txt.xmi"))
                    .content(UTF_8)
                    .contains("value=\"LOC\"", "DependencyType=\"root\""));
  }

  private static final class Outcome implements StatusCallbackListener {
    final CompletableFuture<Boolean> completed = new CompletableFuture<>();
    final Queue<String> errors = new ConcurrentLinkedQueue<>();

    @Override
    public void entityProcessComplete(CAS cas, EntityProcessStatus status) {
      status.getExceptions().forEach(failure -> errors.add(Failures.explain(failure)));
    }

    @Override
    public void collectionProcessComplete() {
      completed.complete(true);
    }

    @Override
    public void aborted() {
      completed.complete(false);
    }

    @Override
    public void initializationComplete() {}

    @Override
    public void batchProcessComplete() {}

    @Override
    public void paused() {}

    @Override
    public void resumed() {}
  }
}
