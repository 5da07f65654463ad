package dev.lafz.format.read;

import dev.lafz.io.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.DocumentEntry;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/**
 * An InPage document: an OLE container with one stream of stories, each the text of a chain of
 * boxes. A story becomes a paragraph of lines, since typists often end each printed line by hand.
 */
final class InPage implements Reading {
  private static final int MAX_STREAM_BYTES = 100 << 20;

  /** Any OLE container is claimed, so that one of another program is refused by its name. */
  @Override
  public boolean recognizes(Source source) {
    return source.isOle();
  }

  @Override
  public Items open(Source source) throws IOException {
    if (!source.isOle()) {
      throw source.refusal("not an InPage file");
    }
    List<String> stories = Container.stories(source);
    if (stories == null) {
      throw source.refusal(
          "this InPage file is damaged, or laid out in an unknown way; export its text from InPage");
    }
    Paragraphs text = new Paragraphs(source);
    for (String story : stories) {
      for (String line : story.lines().toList()) {
        text.add(withoutControls(line));
        text.endLine();
      }
      text.endParagraph();
    }
    return text.documents();
  }

  /** Says what an OLE container is that was named as a Word or Excel file. */
  static BadInputException foreign(Source source) throws IOException {
    Container.stories(source);
    return source.refusal("this is an InPage file");
  }

  /** Control codes stand for page numbers, pictures and the like. */
  private static String withoutControls(String line) {
    StringBuilder kept = new StringBuilder(line.length());
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      kept.append(c != '\t' && (Character.isISOControl(c) || c >= '\uFFFC') ? ' ' : c);
    }
    return kept.toString();
  }

  private static final class Container {
    private static final Map<String, String> FOREIGN =
        Map.of(
            "EncryptedPackage", "this Word or Excel file is encrypted; save it without a password",
            "WordDocument", "this is a Word file of the old kind (.doc); save it as DOCX",
            "Workbook", "this is an Excel file of the old kind (.xls); save it as XLSX or CSV");

    /** Returns the stories; null if they cannot be found whole. */
    static @Nullable List<String> stories(Source source) throws IOException {
      Path file = source.asFile();
      byte[] stream;
      boolean unicode;
      try (POIFSFileSystem ole = new POIFSFileSystem(file.toFile(), true)) {
        DirectoryNode root = ole.getRoot();
        Set<String> names = new TreeSet<>(root.getEntryNames());
        String name =
            Stream.of("InPage300", "InPage200", "InPage100")
                .filter(names::contains)
                .findFirst()
                .orElse(null);
        if (name == null) {
          throw source.refusal(
              names.stream()
                  .flatMap(other -> Stream.ofNullable(FOREIGN.get(other)))
                  .findFirst()
                  .orElse("an OLE file with no InPage text in it; save it as DOCX, XLSX or text"));
        }
        int size = ((DocumentEntry) root.getEntry(name)).getSize();
        if (size > MAX_STREAM_BYTES) {
          throw source.refusal("its text takes more than the limit of 100 MB");
        }
        if (size > Files.size(file)) {
          throw new EOFException();
        }
        unicode = name.equals("InPage300");
        try (InputStream in = root.createDocumentInputStream(name)) {
          stream = in.readNBytes(size);
        }
      } catch (BadInputException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw source.refusal("the InPage or other OLE file is damaged or cut short");
      }

      return unicode ? InPageUnicode.stories(stream) : InPageLegacy.stories(stream);
    }
  }
}
