package dev.lafz.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lafz.cli.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.CasFactory;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With the same models, each format still says all that the release wrote, and the release's files
 * open whole. New layers, fields and comments may be added.
 */
class ReleasedFormatsTest {
  private static final Set<String> RELEASED_MISC =
      Set.of("Complex", "Parts", "NER", "Norm", "SpaceAfter");
  private static final Pattern ENTITY_ON_PAGE = Pattern.compile("data-type=\"(\\w+)\">");

  @TempDir Path folder;

  private static String annotate(String input, String format, Object... more) {
    List<Object> args =
        new ArrayList<>(List.of("annotate", Release.file(input), "--format", format));
    if (input.equals("text.txt")) {
      args.addAll(List.of("--splitter", Release.file("models/sentences.default.lafz")));
      args.addAll(List.of("--segmenter", Release.file("models/words.default.lafz")));
      args.addAll(List.of("--tagger", Release.file("models/pos.default.lafz")));
    }
    args.addAll(List.of("--recognizer", Release.file("models/entities.default.lafz")));
    args.addAll(List.of(more));
    Run run = Run.of(args.toArray());
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  private static String recorded(String format) throws IOException {
    return Files.readString(Release.file("output/text." + format));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text.txt", "output/text.xmi"})
  void text(String input) throws IOException {
    Release.assertSame(
        "text", annotate(input, "text").lines().toList(), recorded("text").lines().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"text.txt", "output/text.conllu"})
  void conllu(String input) throws IOException {
    Release.assertSame(
        "conllu",
        annotate(input, "conllu")
            .lines()
            .filter(line -> !line.startsWith("# newpar"))
            .map(ReleasedFormatsTest::withoutAdditions)
            .toList(),
        recorded("conllu").lines().toList());
  }

  private static String withoutAdditions(String line) {
    String[] cells = line.split("\t", -1);
    if (cells.length != 10) {
      return line;
    }
    String misc =
        Stream.of(cells[9].split("\\|"))
            .filter(item -> RELEASED_MISC.contains(item.split("=", 2)[0]))
            .collect(Collectors.joining("|"));
    return String.join(
        "\t",
        cells[0],
        cells[1],
        "_",
        cells[3],
        cells[4],
        "_\t_\t_\t_",
        misc.isEmpty() ? "_" : misc);
  }

  @Test
  void jsonl() throws IOException {
    ObjectMapper json = new ObjectMapper();

    assertHolds("", json.readTree(annotate("text.txt", "jsonl")), json.readTree(recorded("jsonl")));
  }

  private static void assertHolds(String path, JsonNode found, JsonNode recorded) {
    assertThat(found.getNodeType()).as(path).isEqualTo(recorded.getNodeType());
    if (recorded.isObject()) {
      recorded
          .fieldNames()
          .forEachRemaining(
              name -> assertHolds(path + "/" + name, found.path(name), recorded.get(name)));
    } else if (recorded.isArray()) {
      for (int i = 0; i < Math.max(found.size(), recorded.size()); i++) {
        assertHolds(path + "/" + i, found.path(i), recorded.path(i));
      }
    } else {
      assertThat(found.asText()).as(path).isEqualTo(recorded.asText());
    }
  }

  /** The page's markup is free to change; the words, tags and names that it shows are not. */
  @Test
  void html() throws IOException {
    String page = annotate("text.txt", "html");

    assertThat(shown(page)).containsSubsequence(shown(recorded("html")));
    assertThat(entityTypes(page)).isNotEmpty().isEqualTo(entityTypes(recorded("html")));
  }

  private static List<String> shown(String page) {
    return Stream.of(articles(page).split("<[^>]*>")).filter(text -> !text.isBlank()).toList();
  }

  private static List<String> entityTypes(String page) {
    return ENTITY_ON_PAGE.matcher(articles(page)).results().map(MatchResult::group).toList();
  }

  private static String articles(String page) {
    return page.substring(page.indexOf("<article"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"text.txt", "output/text.xmi"})
  void xmi(String input) throws Exception {
    Path written = folder.resolve("text.xmi");
    annotate(input, "xmi", "-o", written);
    Set<String> recorded = facts(Release.file("output/text.xmi"));
    Set<String> found = facts(written);

    assertThat(recorded).hasSizeGreaterThan(1000);
    assertThat(recorded.stream().filter(fact -> !found.contains(fact)).limit(5))
        .as("lost")
        .isEmpty();
    Set<String> types =
        recorded.stream().map(fact -> fact.split(" ", 2)[0]).collect(Collectors.toSet());
    assertThat(
            found.stream()
                .filter(fact -> !fact.contains("=") && !recorded.contains(fact))
                .filter(
                    fact ->
                        types.contains(fact.split(" ", 2)[0])
                            && !fact.startsWith("TagsetDescription")))
        .as("added to a layer")
        .isEmpty();
  }

  /** Opens a file strictly, with today's types, and lists each annotation and each feature set. */
  private static Set<String> facts(Path xmi) throws Exception {
    CAS cas = CasFactory.createCas();
    try (InputStream in = Files.newInputStream(xmi)) {
      XmiCasDeserializer.deserialize(in, cas);
    }
    Set<String> facts = new TreeSet<>(List.of("Text =" + cas.getDocumentText()));
    for (Annotation annotation : cas.<Annotation>getAnnotationIndex()) {
      facts.add(name(annotation));
      for (Feature feature : annotation.getType().getFeatures()) {
        String value =
            feature.getRange().isPrimitive()
                ? annotation.getFeatureValueAsString(feature)
                : name(annotation.getFeatureValue(feature));
        if (value != null && !value.isEmpty()) {
          facts.add(name(annotation) + " " + feature.getShortName() + "=" + value);
        }
      }
    }
    return facts;
  }

  private static String name(@Nullable FeatureStructure value) {
    if (value instanceof FSArray<?> array) {
      return array.stream().map(ReleasedFormatsTest::name).collect(Collectors.joining(", "));
    }
    return value instanceof Annotation span
        ? span.getType().getShortName() + " " + span.getBegin() + "-" + span.getEnd()
        : "";
  }
}
