package dev.lafz.format.read;

import static dev.lafz.format.read.Samples.FIRST;
import static dev.lafz.format.read.Samples.SECOND;
import static dev.lafz.format.read.Samples.columns;
import static dev.lafz.format.read.Samples.read;
import static dev.lafz.format.read.Samples.row;
import static dev.lafz.format.read.Samples.texts;
import static dev.lafz.format.read.Samples.xlsx;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lafz.format.read.RawDocument.Field;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
  private static String filled(String layout) {
    return layout.replace("@1", FIRST).replace("@2", SECOND);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,text\n1,@1\n2,@2\n",
        "id;body\r\n1;@1\r\n2;@2",
        "a\tb\tc\n1\t@1\t\n2\t@2\n",
        "sep=|\nid|x\n1|@1\n2|@2",
        "\"id\", \"text\"\n\"1\", \"@1\"\n\n,\n\"2\", \"@2\"\n",
        "Report,,\nmade on,2026-01-02,\n,,\nid,body,by\n1,@1,a\n2,@2,b",
        "خبریں\n\nنمبر,خبر\n1,@1\n2,@2",
        ",body\n0,@1\n1,@2",
        ",0\n0,@1\n1,@2",
        "1,@1\n2,@2",
        "a1,@1\na2,@2",
        "@1\n@2",
        "News\n\ntext\n@1\n@2",
        "متن\n@1\n@2",
        "topic,body\nکھیل,@1\nموسم,@2",
        "pos,@1\nneg,@2",
        "id,text\n1,@1\nid,text\n2,@2"
      })
  void theSeparatorHeaderAndTextColumnAreFound(String layout) {
    assertThat(texts("a.csv", filled(layout))).containsExactly(FIRST, SECOND);
  }

  @Test
  void aRowKeepsItsIdAndOtherFields() {
    String table = filled("ID,text,by,by\nx7,\"@1\n\"\"a, b\"\"\",me,you\n,@2,,\n");

    assertThat(read("stdin", table))
        .containsExactly(
            new RawDocument(
                "x7",
                RawDocument.Kind.TEXT,
                FIRST + "\n\"a, b\"",
                List.of(new Field("by", "me", false), new Field("by_4", "you", false))),
            new RawDocument(
                "stdin:3",
                RawDocument.Kind.TEXT,
                SECOND,
                List.of(new Field("by", "", false), new Field("by_4", "", false))));
  }

  @Test
  void severalColumnsOfUrduAreNamedAndNotGuessedBetween() {
    byte[] table = filled("key,title,body\nk,@1,@2 @2 @2 @2\n").getBytes(UTF_8);

    assertThat(texts("a.csv", table))
        .containsExactly(
            "!a.csv: several columns hold Urdu: 'title', 'body'; name one (--text-column)");
    assertThat(read("a.csv", table, columns("Title", "key")))
        .singleElement()
        .extracting("id", "text")
        .containsExactly("k", FIRST);
    assertThat(texts(read("a.csv", table, columns("2", null)))).containsExactly(FIRST);
    assertThat(texts(read("a.csv", table, columns("x", null))).get(0))
        .contains("no column 'x'", "'key', 'title', 'body'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2,\"@1", "2,\"@1\" x", "2,@1,more", "2"})
  void aBrokenRowCostsNoOther(String broken) {
    List<String> texts = texts("a.csv", filled("id,text\n1,@1\n" + broken + "\n3,@2\n4,\"@1\"\n"));

    assertThat(texts.get(1)).startsWith("!a.csv:3: ");
    assertThat(texts).containsExactly(FIRST, texts.get(1), SECOND, FIRST);
  }

  @Test
  void badBytesOrAShiftedRowCostNoOtherRow() {
    byte[] table = filled("id,text,by\n1,@1~,a\n2,@2\n@1,a\n3,@1,a\n").getBytes(UTF_8);
    table[new String(table, StandardCharsets.ISO_8859_1).indexOf('~')] = (byte) 0xFF;

    assertThat(texts("a.csv", table))
        .satisfiesExactly(
            text -> assertThat(text).startsWith("!a.csv:2: bytes that are not valid UTF-8"),
            text -> assertThat(text).isEqualTo(SECOND),
            text -> assertThat(text).startsWith("!a.csv:4: 2 cells where the table has 3"),
            text -> assertThat(text).isEqualTo(FIRST));
  }

  @Test
  void aQuoteInTsvMayBeText() {
    assertThat(texts("a.tsv", filled("id\ttext\n1\t\"@1\n2\t@2\"\n3\t\"@1\" @2\n4\t\"@1\n@2\"\n")))
        .containsExactly("\"" + FIRST, SECOND + "\"", filled("\"@1\" @2"), FIRST + "\n" + SECOND);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@1, @2\n@2, @1\n@1, @1\n",
        "1\t@1\n2\t@2\n",
        "a1\thello\na2\t@1\na3\t@2\n",
        "Hello, world\n@1\n@2\n",
        "[1] @1\n",
        "[\"@1\"] @2\n",
        "{@1}\n",
        "<@1>\n",
        "1\n@1\n"
      })
  void proseIsNotTakenForSomethingElse(String layout) {
    String prose = filled(layout);
    ReadOptions byLine = new ReadOptions(null, null, 1000, true, null, null);

    assertThat(texts("a.txt", prose)).containsExactly(prose);
    assertThat(texts(read("stdin", prose.getBytes(UTF_8), byLine)))
        .isEqualTo(prose.lines().toList());
  }

  @Test
  void anyFormatCanBeReadAsProse() {
    String table = filled("id,text\n1,@1\n");
    ReadOptions prose = new ReadOptions(InputFormat.named("TEXT"), null, 1000, false, null, null);

    assertThat(texts(read("a.csv", table.getBytes(UTF_8), prose))).containsExactly(table);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'t':'@1'}\n\n{'t':'@2'}\n",
        "[{'t':'@1'},{'t':'@2'}]",
        "[\n {\n  't': '@1'\n },\n {'t':'@2'}]",
        "{\n't':'@1'}\n{'t':'@2'}",
        "['@1', '@2']"
      })
  void jsonIsReadUnderAnyName(String layout) {
    for (String name : List.of("a.json", "a.jsonl", "stdin")) {
      assertThat(texts(name, filled(layout).replace('\'', '"'))).containsExactly(FIRST, SECOND);
    }
  }

  @Test
  void jsonFieldsKeepTheirValues() {
    String line =
        "{'id': 12345678901234567890, 'text': '\\u0648', 'n': 1.10, 'o': {'a': [0.1000000000000000055, NaN, 'x']}}";

    assertThat(read("a.jsonl", line.replace('\'', '"')))
        .containsExactly(
            new RawDocument(
                "12345678901234567890",
                RawDocument.Kind.TEXT,
                "و",
                List.of(
                    new Field("n", "1.10", true),
                    new Field("o", "{\"a\":[0.1000000000000000055,null,\"x\"]}", true))));
  }

  @Test
  void aBrokenLineOfJsonCostsNoOther() {
    String lines = "{'t':'@1'}\n{'t':'@1\n{'u':1}\n7\n{'t':" + "[".repeat(600) + "\n{'t':'@2'}";

    assertThat(texts("a.jsonl", filled(lines).replace('\'', '"')))
        .satisfiesExactly(
            text -> assertThat(text).isEqualTo(FIRST),
            text -> assertThat(text).startsWith("!a.jsonl:2: not valid JSON"),
            text -> assertThat(text).isEqualTo("!a.jsonl:3: the row has no 't'"),
            text -> assertThat(text).isEqualTo("!a.jsonl:4: not a JSON object"),
            text -> assertThat(text).isEqualTo("!a.jsonl:5: nested more than 500 levels deep"),
            text -> assertThat(text).isEqualTo(SECOND));
  }

  @Test
  void anArrayThatIsCutShortGivesItsWholeRowsAndThenFails() {
    List<Item> items = read("a.json", filled("[{\"t\":\"@1\"},\n{\"t\":\"@2"));

    assertThat(texts(items).get(0)).isEqualTo(FIRST);
    assertThat(items.get(1))
        .isInstanceOfSatisfying(
            Item.Failure.class,
            failure ->
                assertThat(failure.fatal() && failure.message().startsWith("a.json:2: ")).isTrue());
  }

  @Test
  void aWorkbookGivesTheRowsOfEverySheetWithUrdu() throws IOException {
    byte[] book =
        xlsx(
            "<si><r><t>وہ کل </t></r><r><t>لاہور گیا۔</t></r><rPh><t>x</t></rPh></si>",
            row("About") + row("nothing here"),
            row("Title")
                + row("day", "n", "body")
                + row(
                    "<c s='1'><v>46023</v></c>",
                    "<c><f>A1</f><v>0.30000000000000004</v></c>",
                    "<c t='s'><v>0</v></c>"),
            row("id", "", "text")
                + row("<c><v>7</v></c>", "<c r='C2' t='str'><v>" + SECOND + "_x000D_</v></c>")
                + row("8", "", "<c t='s'><v>9</v></c>"));

    assertThat(read("stdin", book, ReadOptions.DEFAULT))
        .containsExactly(
            new RawDocument(
                "stdin:S1:3",
                RawDocument.Kind.TEXT,
                FIRST,
                List.of(new Field("day", "2026-01-01", false), new Field("n", "0.3", false))),
            new RawDocument(
                "7", RawDocument.Kind.TEXT, SECOND + "\n", List.of(new Field("2", "", false))),
            new Item.Failure("stdin:S2:3: a cell is damaged", false));
  }

  @Test
  void stringsThatDoNotFitInMemoryAreFoundOnDisk() throws IOException {
    String strings =
        "<si><t>"
            + "x".repeat(1 << 22)
            + "</t></si><si><t>"
            + FIRST
            + "</t></si><si><t>"
            + SECOND
            + "</t></si>";

    assertThat(
            texts(
                "a.xlsx",
                xlsx(strings, row("<c t='s'><v>2</v></c>") + row("<c t='s'><v>1</v></c>"))))
        .containsExactly(SECOND, FIRST);
  }

  @Test
  void rowsAreStreamed() throws IOException {
    byte[] row = filled("1,@1\n").getBytes(UTF_8);
    InputStream endless =
        new InputStream() {
          private long at;

          @Override
          public int read() {
            return row[(int) (at++ % row.length)] & 0xFF;
          }
        };
    try (DocumentReader reader = DocumentReader.of("a.csv", () -> endless, ReadOptions.DEFAULT)) {
      assertThat(texts(Stream.generate(reader::next).limit(5000).toList())).containsOnly(FIRST);
    }
  }
}
