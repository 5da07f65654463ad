package dev.lafz.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextReaderTest {
  // Windows-1256 has Arabic yeh and no Urdu full stop.
  private static final String TEXT = "وہ لاہور م\u064Aں ہے.\nسب ٹھ\u064Aک ہے\n";

  private static String read(byte[] bytes, Charset charset) throws IOException {
    try (TextReader reader = TextReader.open("input", new ByteArrayInputStream(bytes), charset)) {
      return reader.readAll(1 << 20);
    }
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1256,false"
  })
  void aTextIsTheSameHoweverItWasSaved(Charset charset, boolean mark) throws IOException {
    for (String text : List.of(TEXT, TEXT.repeat(9000))) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + text.replace("\n", lineEnd)).getBytes(charset);

        assertThat(read(bytes, null)).isEqualTo(text);
        assertThat(read(gzip(bytes), null)).isEqualTo(text);
      }
    }
  }

  @Test
  void aWesternCodePageIsRefusedUnlessNamed() throws IOException {
    byte[] bytes = "un café très fort".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> read(bytes, null)).hasMessageContainingAll("input", "--encoding");
    assertThat(read(bytes, StandardCharsets.ISO_8859_1)).isEqualTo("un café très fort");
  }

  @Test
  void damageIsReportedAndNeverReplaced() throws IOException {
    byte[] bytes = TEXT.getBytes(UTF_8);
    byte[] packed = gzip(bytes);
    bytes[bytes.length - 4] = (byte) 0xFF;

    assertThatThrownBy(() -> read(bytes, null))
        .hasMessageStartingWith("input:2: bytes that are not valid UTF-8");
    assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 9), null))
        .hasMessageContaining("gzip");
  }

  @ParameterizedTest
  @CsvSource({
    "255044462d312e37,PDF",
    "d0cf11e0a1b11ae1,InPage",
    "504b030414000600,Word",
    "7f454c46020101000000000000,binary"
  })
  void aBinaryFileIsNamedForWhatItIs(String hex, String name) {
    assertThatThrownBy(() -> read(HexFormat.of().parseHex(hex), null))
        .hasMessageContainingAll("input", name);
  }

  @Test
  void everyMemberOfAGzipFileIsReadHoweverLateItComes() throws IOException {
    byte[] member = gzip(TEXT.getBytes(UTF_8));
    // Like a slow pipe, it has nothing available between its parts.
    InputStream pipe =
        new SequenceInputStream(new ByteArrayInputStream(member), new ByteArrayInputStream(member));
    try (TextReader reader = TextReader.open("input", pipe, null)) {
      assertThat(reader.readAll(1000)).isEqualTo(TEXT + TEXT);
    }
    byte[] cutInHeader = Arrays.copyOf(member, member.length + 4);
    System.arraycopy(member, 0, cutInHeader, member.length, 4);
    assertThatThrownBy(() -> read(cutInHeader, null)).hasMessageContaining("cut short");
  }

  @Test
  void readingGoesOnAfterALineThatIsTooLong() throws IOException {
    try (TextReader reader =
        TextReader.open(
            "input",
            new ByteArrayInputStream(("a\n" + "b".repeat(300_000) + "\nc").getBytes(UTF_8)),
            null)) {
      assertThat(reader.readLine(10)).isEqualTo("a");
      assertThatThrownBy(() -> reader.readLine(10)).hasMessageStartingWith("input:2: longer than");
      assertThat(reader.readLines()).containsExactly("c");
    }
  }
}
