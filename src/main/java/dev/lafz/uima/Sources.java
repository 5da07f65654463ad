package dev.lafz.uima;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lafz.format.read.DocumentReader;
import dev.lafz.format.read.ReadOptions;
import dev.lafz.io.BadInputException;
import dev.lafz.io.InputFiles;
import dev.lafz.io.Locations;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.AntPathMatcher;

/** Finds the inputs that a location and patterns name, by the rules of DKPro's readers. */
final class Sources {
  /**
   * One input.
   *
   * @param name its path below the base, with slashes
   * @param file null if it lies in a jar
   */
  record Source(
      String name,
      String uri,
      String baseUri,
      @Nullable Path file,
      Function<ReadOptions, DocumentReader> opener) {}

  private static final String INCLUDE = "[+]";
  private static final String EXCLUDE = "[-]";
  private static final String EVERYTHING = "**/*";
  private static final Pattern LAST_NAME = Pattern.compile("[^/\\\\:]*$");

  private final AntPathMatcher matcher = new AntPathMatcher();
  private final List<String> includes = new ArrayList<>();
  private final List<String> excludes = new ArrayList<>();
  private final String base;

  private Sources(String location, List<String> patterns) throws BadInputException {
    int wildcard = wildcard(location);
    base =
        wildcard < 0
            ? location
            : LAST_NAME.matcher(location.substring(0, wildcard)).replaceFirst("");
    for (String pattern : patterns) {
      if (pattern.startsWith(EXCLUDE)) {
        excludes.add(pattern.substring(EXCLUDE.length()));
      } else {
        includes.add(pattern.substring(pattern.startsWith(INCLUDE) ? INCLUDE.length() : 0));
      }
    }
    if (wildcard >= 0) {
      if (!includes.isEmpty()) {
        throw new BadInputException(location, "has a wildcard, so the patterns can only exclude");
      }
      includes.add(location.substring(base.length()).replace(File.separatorChar, '/'));
    } else if (includes.isEmpty()) {
      includes.add(EVERYTHING);
    }
  }

  /** Returns the inputs, sorted by name. */
  static List<Source> find(String location, List<String> patterns) throws IOException {
    Sources sources = new Sources(location, patterns);
    return isResource(location) ? sources.resources() : sources.files(Locations.path(sources.base));
  }

  private static boolean isResource(String location) {
    return location.startsWith(Locations.CLASSPATH) || location.startsWith("jar:file:");
  }

  /** Returns where the first wildcard is; none if a file has that very name. */
  private static int wildcard(String location) {
    int first = location.replace('?', '*').indexOf('*');
    return first < 0 || new File(location).exists() ? -1 : first;
  }

  private boolean isChosen(String name) {
    return includes.stream().anyMatch(pattern -> matcher.match(pattern, name))
        && excludes.stream().noneMatch(pattern -> matcher.match(pattern, name));
  }

  private List<Source> files(Path root) throws IOException {
    if (!Files.exists(root)) {
      throw new BadInputException(root, "no such file or folder");
    }
    Path absolute = root.toAbsolutePath();
    String baseUri =
        (Files.isDirectory(root) ? absolute : requireNonNull(absolute.getParent()))
            .toUri()
            .toString();
    List<Source> sources = new ArrayList<>();
    for (InputFiles.Found found :
        InputFiles.list(root, folder -> holdsNone(root.relativize(folder)))) {
      Path file = found.file();
      if (isChosen(slashed(found.relative()))) {
        sources.add(
            new Source(
                slashed(found.relative()),
                file.toUri().toString(),
                baseUri,
                file,
                options -> DocumentReader.of(slashed(found.relative()), file, options)));
      }
    }
    return sources;
  }

  private boolean holdsNone(Path folder) {
    return includes.stream().noneMatch(pattern -> matcher.matchStart(pattern, slashed(folder)));
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private List<Source> resources() throws IOException {
    ResourcePatternResolver resolver = new PathMatchingResourcePatternResolver();
    Resource root = resolver.getResource(base);
    if (!root.exists()) {
      throw new BadInputException(base, "no such resource");
    }
    if (root.isFile()) {
      return files(root.getFile().toPath());
    }
    String uri = root.getURL().toString();
    if (root.isReadable()) {
      return List.of(inJar(root, uri.substring(0, uri.lastIndexOf('/') + 1)));
    }
    String baseUri = uri.endsWith("/") ? uri : uri + "/";
    List<Source> sources = new ArrayList<>();
    for (Resource resource : resolver.getResources(baseUri + EVERYTHING)) {
      Source source = inJar(resource, baseUri);
      if (resource.isReadable() && isDocument(source.name()) && isChosen(source.name())) {
        sources.add(source);
      }
    }
    sources.sort(Comparator.comparing(Source::name));
    return sources;
  }

  private static boolean isDocument(String name) {
    String path = "/" + name;
    return !path.contains("/.") && !path.endsWith("/" + InputFiles.TYPE_SYSTEM);
  }

  private static Source inJar(Resource resource, String baseUri) throws IOException {
    String uri = resource.getURL().toString();
    String name = decoded(uri).substring(decoded(baseUri).length());
    return new Source(
        name,
        uri,
        baseUri,
        null,
        options -> DocumentReader.of(name, resource::getInputStream, options));
  }

  private static String decoded(String uri) {
    return URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
  }
}
