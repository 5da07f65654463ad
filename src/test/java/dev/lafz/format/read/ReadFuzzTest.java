package dev.lafz.format.read;

import static dev.lafz.format.read.Samples.FIRST;
import static dev.lafz.format.read.Samples.SECOND;
import static dev.lafz.format.read.Samples.legacyStream;
import static dev.lafz.format.read.Samples.ole;
import static dev.lafz.format.read.Samples.read;
import static dev.lafz.format.read.Samples.row;
import static dev.lafz.format.read.Samples.run;
import static dev.lafz.format.read.Samples.texts;
import static dev.lafz.format.read.Samples.unicodeStream;
import static dev.lafz.format.read.Samples.word;
import static dev.lafz.format.read.Samples.xlsx;
import static dev.lafz.format.read.Samples.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.io.Delimited;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged input gives documents or a failure that names it, and never an exception. */
class ReadFuzzTest {
  private static final int ROUNDS = 150;
  private static final byte[] TELLING = "\",;\t\n\r<>/{}[]:&\\-019 \0\u0004".getBytes(UTF_8);

  /** Makes a file around damaged content. */
  private interface Wrapper {
    byte[] around(byte[] content) throws IOException;
  }

  private static Arguments sample(String name, Object content, Wrapper wrapper) {
    return Arguments.of(
        name,
        content instanceof String text ? text.replace("@", FIRST).getBytes(UTF_8) : content,
        wrapper);
  }

  static Stream<Arguments> samples() throws IOException {
    Wrapper none = content -> content;
    String sheet =
        row("id", "day", "text")
            + row("1", "<c r='B2' s='1'><v>46023.5</v></c>", "<c t='s'><v>0</v></c>");
    String strings = "<si><t>" + FIRST + "_x000A_</t></si>";
    return Stream.of(
        sample("a.csv", "Title\nid,text\n1,\"@\n\"\"@\"\n2,@\n", none),
        sample("a.tsv", "id\ttext\n1\t\"@\"\n2\t@\n", none),
        sample("a.jsonl", "{\"id\":1.5,\"t\":\"@\",\"o\":[{},1]}\n{\"t\":\"\\u0648\"}\n", none),
        sample("a.json", "[{\"id\":1.5,\"t\":\"@\",\"o\":[{},1]},\n{\"t\":\"@\"}]", none),
        sample("a.html", "<meta charset='utf-8'><pre>@\n@</pre><p>@<br>&amp;", none),
        sample(
            "a.srt",
            "1\n00:00:01,000 --> 00:00:02,000\n<i>@</i>\n\n2\n00:00:02,000 --> 00:00:03,000\n{\\a}@",
            none),
        sample(
            "a.vtt",
            "WEBVTT\n\nNOTE a\n\n00:01.000 --> 00:02.000\n<v a>@&#x648;&#1608;<00:01.500>\n",
            none),
        sample(
            "a.docx",
            word("<w:p>" + run("@") + "<w:txbxContent>" + run("@") + "</w:txbxContent></w:p>"),
            content -> zip("word/document.xml", new String(content, UTF_8))),
        sample("b.docx", zip("word/document.xml", word(run(FIRST))), none),
        sample("a.xlsx", sheet, content -> xlsx(strings, new String(content, UTF_8))),
        sample("b.xlsx", xlsx(strings, sheet), none),
        sample(
            "a.inp",
            Arrays.copyOf(legacyStream(FIRST, FIRST), 150),
            content -> ole("InPage100", content)),
        sample(
            "b.inp",
            Arrays.copyOf(unicodeStream(FIRST, SECOND), 300),
            content -> ole("InPage300", content)),
        sample("c.inp", ole("InPage100", legacyStream(FIRST)), none));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void damageNeverCrashesAReader(String name, byte[] content, Wrapper wrapper) throws IOException {
    assertThat(texts(name, wrapper.around(content)).get(0)).contains("لاہور");
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      byte[] damaged =
          Arrays.copyOf(
              content,
              random.nextInt(5) == 0 ? 1 + random.nextInt(content.length) : content.length);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(damaged.length);
        // Most damage to a letter's bytes would only test the decoder.
        if (damaged[at] >= 0 || random.nextInt(8) == 0) {
          damaged[at] =
              random.nextInt(4) == 0
                  ? (byte) random.nextInt()
                  : TELLING[random.nextInt(TELLING.length)];
        }
      }
      for (Item item : read(name, wrapper.around(damaged), ReadOptions.DEFAULT)) {
        if (item instanceof Item.Failure failure) {
          assertThat(failure.message()).startsWith(name + ":").doesNotContain("Exception", "gzip");
        }
      }
    }
  }

  @Test
  void whatCommonsCsvWritesIsReadBack() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      List<List<String>> rows =
          Stream.generate(() -> List.of(cell(random), "x" + cell(random), cell(random)))
              .limit(5)
              .toList();
      String file =
          rows.stream()
              .map(row -> CSVFormat.RFC4180.format(row.toArray()))
              .collect(Collectors.joining("\n"));

      assertThat(Delimited.firstRows(file.lines().toList(), ',', 9))
          .extracting(Delimited.Row::cells)
          .isEqualTo(rows);
    }
  }

  private static String cell(Random random) {
    return random
        .ints(random.nextInt(6), 0, 5)
        .mapToObj(i -> "\", \nو".substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
