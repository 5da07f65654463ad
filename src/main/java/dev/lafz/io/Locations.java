package dev.lafz.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** The places that UIMA parameters name: a path, a {@code file:} URL or {@code classpath:}. */
public final class Locations {
  public static final String CLASSPATH = "classpath:";

  private Locations() {}

  public static InputStream open(String location) throws IOException {
    if (!location.startsWith(CLASSPATH)) {
      try {
        return Files.newInputStream(path(location));
      } catch (IOException e) {
        throw BadInputException.of(location, e);
      }
    }
    String name =
        location.substring(CLASSPATH.length() + (location.startsWith(CLASSPATH + "/") ? 1 : 0));
    InputStream in = Locations.class.getResourceAsStream("/" + name);
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (in == null && context != null) {
      in = context.getResourceAsStream(name);
    }
    if (in == null) {
      throw new BadInputException(location, "not on the class path");
    }
    return in;
  }

  /** Reads all lines at a location. */
  public static List<String> lines(String location) throws IOException {
    try (TextReader reader = TextReader.open(location, open(location), null)) {
      return reader.readLines();
    }
  }

  /** Returns the file that a path or {@code file:} URL names. */
  public static Path path(String location) throws BadInputException {
    try {
      return location.startsWith("file:/")
          ? Path.of(URI.create(escaped(location)))
          : Path.of(location.startsWith("file:") ? location.substring("file:".length()) : location);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(location, "not a valid location: " + e.getMessage());
    }
  }

  /** Escapes what people leave as it is in a URL: spaces, Urdu letters and the like. */
  private static String escaped(String url) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : url.replaceAll("%(?!\\p{XDigit}{2})", "%25").getBytes(UTF_8)) {
      if (b > ' ' && "\"#<>?[]^`{|}".indexOf(b) < 0) {
        escaped.append((char) b);
      } else {
        escaped.append('%').append(HexFormat.of().toHexDigits(b));
      }
    }
    // Without the empty authority, the JDK decodes the name by another rule.
    return escaped.toString().replaceFirst("^file:/(?!/)", "file:///");
  }
}
