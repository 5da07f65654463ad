package dev.lafz.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.ConllUReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmiFileWriterTest {
  @TempDir Path folder;

  private AnalysisEngine writer() throws UIMAException {
    return createEngine(
        XmiFileWriter.class, XmiFileWriter.PARAM_TARGET_LOCATION, folder.resolve("out").toString());
  }

  private static JCas document(String id, String uri, String text) throws UIMAException {
    JCas jcas = Documents.of(text, "ur");
    DocumentMetaData data = DocumentMetaData.get(jcas);
    data.setDocumentId(id);
    data.setDocumentUri(uri);
    data.setDocumentBaseUri("file:/in/");
    return jcas;
  }

  private List<String> written() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("out"))) {
      return files
          .map(file -> folder.resolve("out").relativize(file).toString())
          .filter(name -> name.endsWith(".xmi"))
          .toList();
    }
  }

  @Test
  void writersOfOneRunNeverOverwriteEachOther() throws UIMAException, IOException {
    AnalysisEngine one = writer();
    AnalysisEngine other = writer();

    one.process(document("a.txt", "file:/in/x/a.txt", "first"));
    one.collectionProcessComplete();
    other.process(document("a.txt", "file:/in/y%20z/a.txt", "second"));
    other.process(document("a.txt", "file:/in/y%20z/a.txt", "third"));
    other.process(document("a.txt", null, "fourth"));

    assertThat(written())
        .containsExactlyInAnyOrder("a.txt.xmi", "y z/a.txt.xmi", "a.txt-2.xmi", "a.txt-3.xmi");
    assertThat(folder.resolve("out/a.txt.xmi")).content(UTF_8).contains("\"first\"");
  }

  @Test
  void theNextRunWritesOverTheLast() throws UIMAException, IOException {
    for (String text : List.of("old", "new")) {
      AnalysisEngine writer = writer();
      writer.process(document("a", null, text));
      writer.collectionProcessComplete();
    }

    assertThat(written()).containsExactly("a.xmi");
    assertThat(folder.resolve("out/a.xmi")).content(UTF_8).contains("\"new\"");
  }

  @Test
  void longIdsAreShortenedIfThereIsNoUri() throws UIMAException, IOException {
    AnalysisEngine writer = writer();

    writer.process(document("x".repeat(300) + 1, null, "one"));
    writer.process(document("x".repeat(300) + 2, null, "two"));

    assertThat(written()).hasSize(2);
  }

  @Test
  void anIdCannotLeadOutOfTheFolder() throws UIMAException, IOException {
    AnalysisEngine writer = writer();

    writer.process(document("../a", "file:/in/a", "one"));

    assertThat(written()).containsExactly("a.xmi");
    assertThatThrownBy(() -> writer.process(document("../b", "file:/in/../b", "two")))
        .rootCause()
        .hasMessageContaining("does not name a file inside");
  }

  @Test
  void writesWhatConllUReaderReads() throws UIMAException, IOException {
    StringBuilder conllu = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      conllu
          .append("# newdoc id = article-")
          .append(i)
          .append("\n1\tوہ\t_\t_\t_\t_\t_\t_\t_\t_\n\n");
    }
    Path file = Files.writeString(folder.resolve("news.conllu"), conllu);

    JCas jcas = JCasFactory.createJCas();
    createReader(ConllUReader.class, ConllUReader.PARAM_SOURCE_LOCATION, file.toString())
        .getNext(jcas.getCas());

    writer().process(jcas);

    assertThat(DocumentMetaData.get(jcas).getDocumentId()).hasSizeGreaterThan(255);

    assertThat(written()).containsExactly("news.conllu.xmi");
  }
}
