package dev.lafz.uima;

import static dev.lafz.uima.Documents.TEXT;
import static dev.lafz.uima.Documents.annotate;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.MetaDataStringField;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UrduTextReaderTest {
  private static final List<String> FILES = List.of("a.txt", "b.md", "sub/c.txt", "sub/deep/d.txt");

  @TempDir Path folder;

  private void write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
  }

  private static <T> List<T> read(
      Class<? extends CollectionReader> type,
      Function<JCas, T> view,
      Object location,
      Object... more)
      throws UIMAException {
    List<Object> parameters =
        new ArrayList<>(List.of(ComponentParameters.PARAM_SOURCE_LOCATION, location.toString()));
    parameters.addAll(List.of(more));
    List<T> seen = new ArrayList<>();
    SimplePipeline.iteratePipeline(createReaderDescription(type, parameters.toArray()))
        .forEach(jcas -> seen.add(view.apply(jcas)));
    return seen;
  }

  private static String idAndText(JCas jcas) {
    return DocumentMetaData.get(jcas).getDocumentId() + " " + jcas.getDocumentText();
  }

  private static void assertReadsAsDkpro(int count, String location, Object... more)
      throws UIMAException {
    assertThat(read(UrduTextReader.class, UrduTextReaderTest::idAndText, location, more))
        .hasSize(count)
        .containsExactlyInAnyOrderElementsOf(
            read(TextReader.class, UrduTextReaderTest::idAndText, location, more));
  }

  @Test
  void wildcardsAndPatternsChooseWhatDkprosReaderChooses() throws UIMAException, IOException {
    for (String name : FILES) {
      write(name, "متن " + name);
    }

    assertReadsAsDkpro(1, folder + "/*.txt");
    assertReadsAsDkpro(2, folder.toUri() + "s*/**/*.txt");
    assertReadsAsDkpro(
        2,
        folder.toString(),
        UrduTextReader.PARAM_PATTERNS,
        new String[] {"[+]**/*.txt", "[-]**/deep/*"});
    assertReadsAsDkpro(1, folder.toString(), UrduTextReader.PARAM_PATTERNS, "*.md");
    assertReadsAsDkpro(3, folder.toString(), UrduTextReader.PARAM_PATTERNS, "[-]*.md");
  }

  @Test
  void readsFromAJarOnTheClassPath() throws UIMAException, IOException {
    Path jar = folder.resolve("my corpus.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String name :
          List.of("news/", "news/a.txt", "news/b.md", "news/sub/", "news/sub/c d.txt")) {
        out.putNextEntry(new ZipEntry(name));
        out.write((name.endsWith("/") ? "" : "متن").getBytes(UTF_8));
      }
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);

      assertReadsAsDkpro(1, "classpath:/news/*.txt");
      assertThat(read(UrduTextReader.class, UrduTextReaderTest::idAndText, "classpath:news/a.txt"))
          .containsExactly("a.txt متن");
      assertThat(read(UrduTextReader.class, UrduTextReaderTest::idAndText, "classpath:news"))
          .containsExactly("a.txt متن", "b.md متن", "sub/c d.txt متن");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void takesAnUrduNameInAUrlAndGuessesTheEncoding() throws UIMAException, IOException {
    assumeTrue(Charset.forName(System.getProperty("sun.jnu.encoding")).equals(UTF_8));
    Files.writeString(
        folder.resolve("خبر.txt"), "وہ گھر سے باہر ہے", Charset.forName("windows-1256"));

    assertThat(
            read(
                UrduTextReader.class,
                UrduTextReaderTest::idAndText,
                folder.toUri() + "خبر.txt",
                UrduTextReader.PARAM_SOURCE_ENCODING,
                "auto"))
        .containsExactly("خبر.txt وہ گھر سے باہر ہے");
  }

  @Test
  void readsXmiWithTheTypesBesideIt() throws UIMAException {
    TypeSystemDescription types =
        CasCreationUtils.mergeTypeSystems(
            List.of(TypeSystemDescriptionFactory.createTypeSystemDescription()));
    types.addType("webanno.custom.Mood", "", CAS.TYPE_NAME_ANNOTATION);
    JCas jcas = JCasFactory.createJCas(types);
    DocumentMetaData.create(jcas).setDocumentId("one");
    jcas.setDocumentText(TEXT);
    jcas.setDocumentLanguage("ur-PK");
    jcas.addFsToIndexes(
        jcas.getCas().createAnnotation(jcas.getTypeSystem().getType("webanno.custom.Mood"), 0, 5));
    createEngine(XmiWriter.class, XmiWriter.PARAM_TARGET_LOCATION, folder.toString())
        .process(annotate(jcas));

    assertThat(read(UrduTextReader.class, Documents::contents, folder).get(0))
        .contains("Mood(0 5)")
        .anyMatch(
            found ->
                found.startsWith("DocumentMetaData")
                    && found.contains("ur-pk")
                    && found.contains(" one "))
        .hasSameSizeAs(Documents.contents(jcas));
  }

  @Test
  void readsConlluAsDkproDoes() throws UIMAException, IOException {
    write(
        "in.conllu",
        """
        1\tوہ\tوہ\tPRON\tPRP\tCase=Nom\t2\tnsubj\t_\t_
        2\tآیا\tآنا\tVERB\tVBF\t_\t0\troot\t_\t_
        """);
    Function<JCas, List<String>> columns =
        jcas ->
            select(jcas, Dependency.class).stream()
                .map(
                    arc ->
                        String.join(
                            " ",
                            arc.getCoveredText(),
                            arc.getDependent().getLemmaValue(),
                            arc.getDependent().getPosValue(),
                            arc.getGovernor().getText(),
                            arc.getType().getShortName().equals("ROOT")
                                ? "ROOT"
                                : arc.getDependencyType()))
                .toList();

    assertThat(read(UrduTextReader.class, columns, folder))
        .containsExactly(List.of("وہ وہ PRP آیا nsubj", "آیا آنا VBF آیا ROOT"))
        .isEqualTo(read(ConllUReader.class, columns, folder + "/in.conllu"));
  }

  @Test
  void eachRowOfATableIsADocumentWithItsOtherColumns() throws UIMAException, IOException {
    write("in.csv", "key,body,label\nx,وہ آیا۔,good\nx,وہ گیا۔,bad\n");

    assertThat(
            read(
                UrduTextReader.class,
                jcas ->
                    idAndText(jcas)
                        + " "
                        + select(jcas, MetaDataStringField.class).stream()
                            .filter(field -> field.getKey().equals("label"))
                            .findAny()
                            .orElseThrow()
                            .getValue()
                        + " "
                        + DocumentMetaData.get(jcas).getDocumentUri().replaceFirst(".*/", ""),
                folder,
                UrduTextReader.PARAM_TEXT_COLUMN,
                "body",
                UrduTextReader.PARAM_ID_COLUMN,
                "key"))
        .containsExactly("x وہ آیا۔ good in.csv#1", "x وہ گیا۔ bad in.csv#2");
  }

  @Test
  void goesOnBehindWhatItCannotRead() throws UIMAException, IOException {
    write("a.xmi", "<xmi:XMI");
    write("b.txt", "وہ آیا۔");
    CollectionReader reader =
        createReader(UrduTextReader.class, UrduTextReader.PARAM_SOURCE_LOCATION, folder.toString());
    JCas jcas = JCasFactory.createJCas();

    assertThatThrownBy(() -> reader.getNext(jcas.getCas()))
        .hasMessageContaining("a.xmi: not valid XMI");
    jcas.reset();
    reader.getNext(jcas.getCas());

    assertThat(idAndText(jcas)).isEqualTo("b.txt وہ آیا۔");
    assertThat(reader.hasNext()).isFalse();
  }
}
