package dev.lafz.format.read;

import static dev.lafz.format.read.Samples.FIRST;
import static dev.lafz.format.read.Samples.SECOND;
import static dev.lafz.format.read.Samples.legacyStream;
import static dev.lafz.format.read.Samples.ole;
import static dev.lafz.format.read.Samples.read;
import static dev.lafz.format.read.Samples.run;
import static dev.lafz.format.read.Samples.texts;
import static dev.lafz.format.read.Samples.unicodeStream;
import static dev.lafz.format.read.Samples.word;
import static dev.lafz.format.read.Samples.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lafz.PublicData;
import dev.lafz.io.TextReader;
import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunningTextTest {
  private static final String BOTH = FIRST + "\n\n" + SECOND + "\n";

  @Test
  void aPageGivesWhatABrowserShows() {
    String page =
        "<!DOCTYPE html><title>x</title><style>p{}</style><h1>وہ\n  <b>کل</b> لا<i>ہو</i>&#x631; گیا۔</h1><!-- x -->"
            + "<script>x</script><p hidden>x</p><p style='display: none'>x</p><td>a &amp; b<br>c<br><br>d";

    assertThat(texts("stdin", page)).containsExactly(FIRST + "\n\na & b\nc\n\nd\n");
  }

  @Test
  void aPageIsReadInItsDeclaredEncodingUnlessItIsPlainlyUtf8() {
    String page =
        "<html><meta http-equiv='Content-Type' content='text/html; charset=iso-8859-6'><p>سلام";

    assertThat(texts("a.html", page.getBytes(Charset.forName("iso-8859-6"))))
        .containsExactly("سلام\n");
    assertThat(texts("a.html", page)).containsExactly("سلام\n");
  }

  @Test
  void aSentenceRunsAcrossCues() {
    String srt =
        "1\r\n00:00:01,000 --> 00:00:02,000\r\n{\\an8}<i>وہ کل</i>\r\n2\r\n00:00:02,000 --> 00:00:03,000\r\n1947\r\n\r\n3\r\n00:01:00,000 --> 00:01:02,000\r\na\r\n- b < c";
    String vtt =
        "WEBVTT\nKind: captions\n\nNOTE x\ny\n\nSTYLE\n::cue {}\n\nfirst\n00:01.000 --> 00:02.000 line:0\n<v Ali>وہ کل\n\n00:02.000 --> 00:03.000\nNOTE &amp;\n<c.red>گیا</c>\n";

    assertThat(texts("stdin", srt)).containsExactly("وہ کل 1947\n\na\n\n- b < c\n");
    assertThat(texts("stdin", vtt)).containsExactly("وہ کل NOTE & گیا\n");
    assertThat(texts("a.srt", FIRST).get(0)).startsWith("!a.srt: no cue");
  }

  @Test
  void rollingCaptionsGiveEachLineOnce() {
    String vtt =
        "WEBVTT\n\n00:01.000 --> 00:02.000\n \na<00:01.500><c> b</c>\n\n00:02.000 --> 00:03.000\na b\nc\n";

    assertThat(texts("a.vtt", vtt)).containsExactly("a b c\n");
  }

  @Test
  void aWordFileGivesParagraphsTablesBoxesAndNotes() throws IOException {
    String box = "<w:txbxContent><w:p>" + run("box") + "</w:p></w:txbxContent>";
    byte[] docx =
        zip(
            "word/document.xml",
            word(
                "<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>"
                    + run("وہ کل لا")
                    + "<mc:Choice>"
                    + box
                    + "</mc:Choice><mc:Fallback>"
                    + box
                    + "</mc:Fallback><w:del>"
                    + run("x")
                    + "</w:del><w:instrText>PAGE</w:instrText><w:ins>"
                    + run("ہور گیا۔")
                    + "</w:ins></w:p><w:tc><w:p>"
                    + run("a")
                    + "<w:tab/>"
                    + run("b")
                    + "<w:br/>"
                    + run("c")
                    + "</w:p></w:tc>"),
            "word/footnotes.xml",
            word("<w:p>" + run(SECOND) + "</w:p>"));

    assertThat(texts("stdin", docx))
        .containsExactly(FIRST + "\n\nbox\n\na\tb\nc\n\n" + SECOND + "\n");
  }

  @Test
  void inPageGivesItsTextAndNothingElse() throws IOException {
    byte[] legacy = legacyStream(FIRST, "وہ ۷۴۹۱ء مےں گءے (UK)");

    assertThat(texts("a.inp", ole("InPage100", legacy)))
        .containsExactly(FIRST + "\nوہ ۱۹۴۷ء میں گئے (UK)\n");
    assertThat(texts("a.inp", ole("InPage300", unicodeStream("ت" + FIRST, "\u0003", SECOND))))
        .containsExactly(BOTH);
  }

  @Test
  void inPageTextWithABrokenLinkIsRefusedAndNotShortened() throws IOException {
    byte[] legacy = legacyStream(FIRST + FIRST, FIRST);
    legacy[58]++;

    assertThat(texts("a.inp", ole("InPage100", legacy)).get(0))
        .startsWith("!a.inp: this InPage file is damaged");
  }

  @Test
  void realInPageFilesGiveCleanText() throws IOException {
    Path files = PublicData.folder().resolve("evaluation-only/files");
    assumeTrue(Files.isDirectory(files));
    List<String> ours =
        List.of(
            texts("a.inp", Files.readAllBytes(files.resolve("story.inp"))).get(0).split("\\s+"));
    List<String> theirs =
        List.of(String.join(" ", TextReader.lines(files.resolve("story.txt"))).split("\\s+"));

    assertThat(ours).hasSameSizeAs(theirs);
    assertThat(
            IntStream.range(0, ours.size()).filter(i -> !ours.get(i).equals(theirs.get(i))).count())
        .isLessThan(ours.size() / 100);
    for (String name : List.of("stories.inp", "juz_29.inp")) {
      assertThat(texts(name, Files.readAllBytes(files.resolve(name))).get(0))
          .hasSizeGreaterThan(50_000)
          .doesNotContainPattern("Nastaliq|Arial|[\\p{Cc}&&[^\\t\\n]]|[\\u00A0-\\u00FF]");
    }
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() throws IOException {
    byte[] docx = zip("word/document.xml", word(run(FIRST)));
    byte[] inPage = ole("InPage100", legacyStream(FIRST));
    Map<byte[], String> causes =
        Map.of(
            Arrays.copyOf(docx, docx.length - 30), "cut short",
            Arrays.copyOf(inPage, 1200), "cut short",
            zip("a.txt", FIRST), "unpack it",
            ole("EncryptedPackage", new byte[9]), "password",
            ole("WordDocument", new byte[9]), "save it as DOCX",
            "%PDF-1.7".getBytes(UTF_8), "OCR",
            zip("word/document.xml", "<!DOCTYPE a [<!ENTITY e 'x'>]>" + word(run("&e;"))), "DTD",
            zip("word/document.xml", word("<a>".repeat(600))), "500 levels",
            ("<html>" + "<div>".repeat(600)).getBytes(UTF_8), "500 levels");

    causes.forEach(
        (content, cause) ->
            assertThat(texts("in", content))
                .singleElement()
                .asString()
                .startsWith("!in: ")
                .contains(cause));
  }

  @Test
  void aZipIsHeldToTheLimitAndToTheSizeThatItStates() throws IOException {
    byte[] docx = zip("word/document.xml", word(run("x".repeat(100_000))));
    ByteBuffer directory = ByteBuffer.wrap(docx).order(ByteOrder.LITTLE_ENDIAN);
    int size = directory.getInt(docx.length - 6) + 24;

    assertThat(texts(read("in", docx, new ReadOptions(null, null, 1000, false, null, null))).get(0))
        .contains("limit of 1000 characters");
    directory.putInt(size, 1 << 30);
    assertThat(texts("in", docx).get(0)).contains("unpacks to 1024 MB, past the limit");
    directory.putInt(size, 1000);
    assertThat(texts("in", docx).get(0)).contains("past the size that the archive states");
  }

  @Test
  void markupDoesNotCountAgainstTheLimit() {
    String xmi = "<xmi:XMI>" + "<a/>".repeat(1000) + "</xmi:XMI>";

    assertThat(read("in", xmi.getBytes(UTF_8), new ReadOptions(null, null, 100, false, null, null)))
        .containsExactly(new RawDocument("in", RawDocument.Kind.XMI, xmi, List.of()));
  }

  @Test
  void withoutTheOptionalLibrariesTextIsReadAndTheMissingOneIsNamed(@TempDir Path folder)
      throws Exception {
    URL lafz = DocumentReader.class.getProtectionDomain().getCodeSource().getLocation();
    Map<String, byte[]> inputs =
        Map.of(
            "text=" + FIRST,
            FIRST.getBytes(UTF_8),
            "id=7",
            ("id,text\n7," + FIRST).getBytes(UTF_8),
            "org.jsoup:jsoup",
            "<html>".getBytes(UTF_8),
            "jackson-core",
            "{\"a\":1}".getBytes(UTF_8),
            "org.apache.poi:poi",
            ole("InPage100", legacyStream(FIRST)));
    try (URLClassLoader bare =
        new URLClassLoader(new URL[] {lafz}, ClassLoader.getPlatformClassLoader())) {
      Class<?> options = bare.loadClass(ReadOptions.class.getName());
      Class<?> type = bare.loadClass(DocumentReader.class.getName());
      for (Map.Entry<String, byte[]> input : inputs.entrySet()) {
        Path file = Files.write(folder.resolve("in"), input.getValue());
        try (Closeable reader =
            (Closeable)
                type.getMethod("of", String.class, Path.class, options)
                    .invoke(null, "in", file, options.getField("DEFAULT").get(null))) {
          assertThat(type.getMethod("next").invoke(reader)).asString().contains(input.getKey());
        }
      }
    }
  }
}
