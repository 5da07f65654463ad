package dev.lafz.format.read;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.io.TextReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Makes small files of each format, and reads them. */
final class Samples {
  static final String FIRST = "وہ کل لاہور گیا۔";
  static final String SECOND = "آج بارش ہو رہی ہے۔";

  private static final String LEGACY_LETTERS = "ابپتٹثجچحخدڈذرڑزژسشصضطظعغفقکگلمنںوءیےہھ";

  private Samples() {}

  static List<Item> read(String name, byte[] content, ReadOptions options) {
    List<Item> items = new ArrayList<>();
    try (DocumentReader reader =
        DocumentReader.of(name, () -> new ByteArrayInputStream(content), options)) {
      for (Item item; (item = reader.next()) != null; ) {
        items.add(item);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return items;
  }

  static List<Item> read(String name, String content) {
    return read(name, content.getBytes(UTF_8), ReadOptions.DEFAULT);
  }

  /** Returns each document's text, and each failure's message after an exclamation mark. */
  static List<String> texts(List<Item> items) {
    return items.stream()
        .map(
            item ->
                item instanceof RawDocument document
                    ? document.text()
                    : "!" + ((Item.Failure) item).message())
        .toList();
  }

  static List<String> texts(String name, String content) {
    return texts(read(name, content));
  }

  static List<String> texts(String name, byte[] content) {
    return texts(read(name, content, ReadOptions.DEFAULT));
  }

  static ReadOptions columns(String text, String id) {
    return new ReadOptions(null, null, TextReader.DEFAULT_LIMIT, false, text, id);
  }

  /** Packs names and contents that take turns. */
  static byte[] zip(String... parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < parts.length; i += 2) {
        ZipEntry entry = new ZipEntry(parts[i]);
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(parts[i + 1].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  static String word(String body) {
    return "<w:document xmlns:w='w' xmlns:mc='mc'>" + body + "</w:document>";
  }

  static String run(String text) {
    return "<w:r><w:t>" + text + "</w:t></w:r>";
  }

  static byte[] xlsx(String strings, String... sheets) throws IOException {
    List<String> parts = new ArrayList<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < sheets.length; i++) {
      names.append("<sheet name='S#' r:id='r#'/>".replace("#", "" + i));
      links.append(
          "<Relationship Id='r#' Type='x/worksheet' Target='s#.xml'/>".replace("#", "" + i));
      parts.addAll(List.of("xl/s" + i + ".xml", "<worksheet>" + sheets[i] + "</worksheet>"));
    }
    parts.addAll(
        List.of(
            "xl/workbook.xml", "<workbook xmlns:r='r'>" + names + "</workbook>",
            "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>",
            "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/sharedStrings.xml", "<sst>" + strings + "</sst>"));
    return zip(parts.toArray(String[]::new));
  }

  static String row(String... cells) {
    return Stream.of(cells)
        .map(
            cell ->
                cell.startsWith("<") ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
        .collect(Collectors.joining("", "<row>", "</row>"));
  }

  static byte[] ole(String stream, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem ole = new POIFSFileSystem()) {
      ole.createDocument(new ByteArrayInputStream(content), stream);
      ole.writeFilesystem(bytes);
    }
    return bytes.toByteArray();
  }

  /** Lays out one story as InPage 1 and 2 do, after a font's name. */
  static byte[] legacyStream(String... paragraphs) {
    ByteBuffer stream = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN);
    stream.putInt(54).put(Arrays.copyOf("Noori Nastaliq".getBytes(UTF_8), 54));
    for (String paragraph : paragraphs) {
      int start = stream.position();
      stream.putInt(0);
      for (char c : paragraph.toCharArray()) {
        int code =
            c == '۔'
                ? 0xF3
                : c >= '۰' ? 0xD0 + c - '۰' : c == ' ' ? c : 0x81 + LEGACY_LETTERS.indexOf(c);
        stream.put(c > ' ' && c < 0x80 ? new byte[] {(byte) c} : new byte[] {4, (byte) code});
      }
      stream.put((byte) '\r').putInt(start, stream.position() - start - 4);
    }
    return stream.put(new byte[5]).putInt(-1).array();
  }

  /** Lays out stories of one paragraph as InPage 3 does, with the first letter as an ornament. */
  static byte[] unicodeStream(String... stories) {
    ByteBuffer stream = ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN).putInt(2 * 86);
    Stream.of("Noori Nastaliq", "Wingdings")
        .forEach(font -> stream.put(Arrays.copyOf(font.getBytes(UTF_16LE), 86)));
    Stream.of(stories).forEach(story -> stream.putInt(2 * story.length() + 2).putInt(0));
    stream.putInt(-1).put((String.join("\r", stories) + "\r").getBytes(UTF_16LE));
    stream.putInt(2).putInt(16).put(new byte[12]).putShort((short) 0x0202).putShort((short) 1);
    return stream.array();
  }
}
