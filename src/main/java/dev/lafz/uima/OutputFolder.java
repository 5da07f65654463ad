package dev.lafz.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import dev.lafz.io.BadInputException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each document of a run a file of its own. All writers to one folder share it, and the run
 * lasts until the last of them has left.
 */
final class OutputFolder {
  private static final String EXTENSION = ".xmi";

  /** What common file systems allow in a name. */
  private static final int MOST_BYTES = 255;

  /** Leaves room in a shortened name for a number and the extension. */
  private static final int MOST_BYTES_IN_STEM = MOST_BYTES - 20;

  private static final Map<Path, OutputFolder> IN_USE = new HashMap<>();

  private final Path root;
  private final Set<Path> taken = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();
  private int writers;

  private OutputFolder(Path root) {
    this.root = root;
  }

  static OutputFolder join(Path folder) {
    synchronized (IN_USE) {
      OutputFolder shared =
          IN_USE.computeIfAbsent(folder.toAbsolutePath().normalize(), OutputFolder::new);
      shared.writers++;
      return shared;
    }
  }

  void leave() {
    synchronized (IN_USE) {
      if (--writers == 0) {
        IN_USE.remove(root);
      }
    }
  }

  /** Returns a file named by the id; failing that, by the URI; failing that, with a number. */
  synchronized Path claim(DocumentMetaData document) throws IOException {
    List<String> names = new ArrayList<>();
    for (String name : new String[] {document.getDocumentId(), relativeUri(document)}) {
      if (name != null && isInside(name)) {
        if (name.equals(shortened(name, MOST_BYTES - EXTENSION.length())) && take(name)) {
          return file(name);
        }
        names.add(name);
      }
    }
    if (names.isEmpty()) {
      throw new BadInputException(
          document.getDocumentId(), "this document id does not name a file inside " + root);
    }
    String stem = shortened(names.get(0), MOST_BYTES_IN_STEM);
    String name = stem;
    while (!take(name)) {
      name = stem + "-" + lastNumbers.merge(stem, 2, (last, first) -> last + 1);
    }
    return file(name);
  }

  private Path file(String name) {
    return root.resolve(name + EXTENSION).normalize();
  }

  private boolean isInside(String name) {
    try {
      return file(name).startsWith(root);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private boolean take(String name) throws IOException {
    Path file = file(name);
    // Where the file system ignores case, two names can be one file.
    return !(Files.exists(file) && taken.contains(file.toRealPath(NOFOLLOW_LINKS)))
        && taken.add(file);
  }

  /** Returns the URI below its base, or else its last part. */
  private static @Nullable String relativeUri(DocumentMetaData document) {
    String uri = document.getDocumentUri();
    if (uri == null) {
      return null;
    }
    String base = document.getDocumentBaseUri();
    boolean below = base != null && uri.length() > base.length() && uri.startsWith(base);
    String relative =
        uri.substring(below ? base.length() : uri.lastIndexOf('/') + 1).replaceFirst("^/+", "");
    try {
      return relative.isEmpty() ? null : URLDecoder.decode(relative.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return relative;
    }
  }

  /** Cuts each part of a path to a number of bytes, between characters. */
  private static String shortened(String path, int bytes) {
    List<String> parts = new ArrayList<>();
    for (String part : path.split("/", -1)) {
      CharBuffer rest = CharBuffer.wrap(part);
      UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(bytes), true);
      parts.add(part.substring(0, rest.position()));
    }
    return String.join("/", parts);
  }
}
