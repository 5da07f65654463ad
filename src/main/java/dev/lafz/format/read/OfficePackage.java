package dev.lafz.format.read;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The ZIP archive of a Word or Excel file, whose parts are streamed and never held whole. */
final class OfficePackage implements Closeable {
  /** A part may unpack to this size, or to a hundred times its packed size if that is more. */
  private static final long ALWAYS_ALLOWED = 256L << 20;

  private static final int MAX_RATIO = 100;

  /** A link from one part to another. */
  record Link(String type, String part) {}

  private final Source source;
  private final ZipFile zip;
  private @Nullable String main;

  private OfficePackage(Source source, ZipFile zip) {
    this.source = source;
    this.zip = zip;
  }

  static OfficePackage open(Source source) throws IOException {
    if (!source.isZip()) {
      throw source.refusal("not a Word or Excel file; if it is text, name its format (--from)");
    }
    Path file = source.asFile();
    try {
      return new OfficePackage(source, new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1));
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      boolean encrypted = String.valueOf(e.getMessage()).contains("encrypted");
      throw source.refusal(
          encrypted
              ? "the ZIP archive is encrypted; save it without a password"
              : "the Word, Excel or other ZIP file is damaged or cut short");
    }
  }

  /** Returns the name of the main part; an empty one if this is no Office file. */
  String main() throws IOException {
    if (main == null) {
      String usual =
          Stream.of("word/document.xml", "xl/workbook.xml")
              .filter(this::has)
              .findFirst()
              .orElse("");
      main = linked("", "officeDocument").stream().findFirst().orElse(usual);
    }
    return main;
  }

  boolean has(String part) {
    return zip.getEntry(part) != null;
  }

  /** Returns the parts of a type, such as {@code footnotes}, to which a part links. */
  List<String> linked(String part, String type) throws IOException {
    return links(part).values().stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .distinct()
        .toList();
  }

  /** Returns a part's links inside the package, by their ids. */
  Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (has(list)) {
      try (XmlPart xml = open(list)) {
        while (xml.nextStart("Relationship")) {
          String type = xml.attribute("Type");
          String target = xml.attribute("Target");
          if (!xml.attribute("TargetMode").equals("External")) {
            links.put(
                xml.attribute("Id"),
                new Link(
                    type.substring(type.lastIndexOf('/') + 1),
                    target.startsWith("/") ? target.substring(1) : folder + target));
          }
        }
      }
    }
    return links;
  }

  XmlPart open(String part) throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw source.refusal("the file is damaged: it lacks " + part);
    }
    long limit =
        Math.max(
            ALWAYS_ALLOWED,
            MAX_RATIO * Math.min(entry.getCompressedSize(), Files.size(Path.of(zip.getName()))));
    if (entry.getSize() > limit) {
      throw source.refusal(
          part
              + " unpacks to "
              + (entry.getSize() >> 20)
              + " MB, past the limit of "
              + (limit >> 20)
              + " MB");
    }
    return new XmlPart(source, entry, zip.getInputStream(entry));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
