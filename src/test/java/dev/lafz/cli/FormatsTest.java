package dev.lafz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lafz.Texts;
import dev.lafz.lab.corpus.Conllu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  private static final String TEXT = "ضرورت مند لاہورمیں ہیں۔";

  @TempDir Path folder;

  @Test
  void conllu() {
    assertThat(Run.reading(TEXT, "annotate").out())
        .isEqualTo(
            """
        # newdoc id = stdin
        # sent_id = stdin-1
        # text = ضرورت مند لاہورمیں ہیں۔
        1\tضرورت مند\t_\tADJ\tJJ\t_\t_\t_\t_\tComplex=AFFIXED|Parts=ضرورت:ROOT+مند:SUFFIX|Norm=ضرورت\u200Cمند
        2\tلاہور\t_\tPROPN\tNNP\t_\t_\t_\t_\tNER=B-LOC|SpaceAfter=No
        3\tمیں\t_\tADP\tPSP\t_\t_\t_\t_\t_
        4\tہیں\t_\tAUX\tVBF\t_\t_\t_\t_\tSpaceAfter=No
        5\t۔\t_\tPUNCT\tPU\t_\t_\t_\t_\t_

        """);
  }

  @Test
  void text() {
    assertThat(Run.reading(TEXT, "annotate", "-f", "text", "--level", "morpheme").out())
        .contains(" لاہور/NNP/B-LOC میں/PSP ")
        .endsWith("۔/PU\n\n");
    assertThat(Run.reading(TEXT, "annotate", "-f", "text", "--no-entities").out())
        .contains(" لاہور/NNP میں/PSP ");
  }

  @Test
  void jsonlHasALineForEachLineEvenAnEmptyOne() throws IOException {
    List<String> lines =
        Run.reading(
                "\uD83D\uDE00 " + TEXT + "\n\n\"a\\\u2028b\n",
                "annotate",
                "--lines",
                "--format",
                "jsonl")
            .out()
            .lines()
            .toList();
    JsonNode first = new ObjectMapper().readTree(lines.get(0));

    assertThat(lines)
        .hasSize(3)
        .element(1)
        .isEqualTo("{\"id\":\"stdin:2\",\"text\":\"\",\"sentences\":[]}");
    assertThat(first.at("/sentences/0/tokens/2"))
        .hasToString(
            "{\"begin\":13,\"end\":18,\"form\":\"لاہور\",\"xpos\":\"NNP\",\"upos\":\"PROPN\"}");
    assertThat(first.at("/sentences/0/entities"))
        .hasToString("[{\"begin\":13,\"end\":18,\"type\":\"LOC\"}]");
    assertThat(first.at("/sentences/0/complexWords/0/parts/1/role").asText()).isEqualTo("SUFFIX");
    assertThat(new ObjectMapper().readTree(lines.get(2)).get("text").asText())
        .isEqualTo("\"a\\\u2028b");
  }

  @Test
  void htmlShowsRepairsAndKeepsMarkupText() {
    String page =
        Run.reading(
                TEXT + " وہ خو د آیا <script>alert(\"x\")</script> http://a.org/?a&lt;",
                "annotate",
                "--format",
                "html")
            .out();

    assertThat(page).contains("dir=\"rtl\"", "Nastaliq").endsWith("</html>\n");
    assertThat(page.substring(page.indexOf("<main>")))
        .contains(
            "class=\"missing\"",
            "token stray",
            "token joined",
            "data-type=\"LOC\"",
            "<bdi>&lt;</bdi>",
            "a&amp;lt")
        .doesNotContain("<script");
  }

  @Provide
  Arbitrary<String> texts() {
    return Texts.any();
  }

  @Property(seed = "1", tries = 40)
  void conlluOfAnyTextObeysTheFormat(@ForAll("texts") String text) throws IOException {
    String output = Run.reading("لفظ " + text, "annotate", "--encoding", "UTF-8").out();

    assertThat(Conllu.parse("output", output.lines().toList()))
        .isNotEmpty()
        .allSatisfy(
            block -> {
              assertThat(block.lines()).contains("# text = " + block.text());
              assertThat(block.words())
                  .allSatisfy(cells -> assertThat(cells.get(Conllu.MISC)).doesNotContain(" "));
            });
  }

  @Test
  void conlluInputKeepsWhatItHasAndGainsWhatItLacks() {
    String input =
        "# mine\n1\tلاہورمیں\tلاہور\tX\t_\tCase=Loc\t2\tobl\t_\tA=B\n2\tہے\t_\t_\tmine\t_\t0\troot\t_\t_\n\n";

    assertThat(Run.reading(input, "annotate").out())
        .matches(
            "# mine\n1\tلاہورمیں\tلاہور\tX\t[A-Z]+\tCase=Loc\t2\tobl\t_\tA=B\\|NER=B-LOC\n2\tہے\t_\tAUX\tmine\t_\t0\troot\t_\t_\n\n");
  }

  @Test
  void xmiInputGainsOnlyTheMissingLayers() throws IOException {
    Path xmi = folder.resolve("first.xmi");
    Run.reading(
        TEXT, "annotate", "--level", "typed", "--no-entities", "--format", "xmi", "-o", xmi);

    assertThat(Run.of("annotate", xmi, "--format", "text").out())
        .matches("ضرورت/\\w+ مند/\\w+ لاہورمیں/\\w+/B-LOC ہیں/\\w+ ۔/PU\n\n");
  }

  @Test
  void xmiWithAUsersTypesNeedsItsTypeSystemAndKeepsThem() throws IOException {
    Path xmi =
        Files.writeString(
            folder.resolve("mine.xmi"),
            """
        <xmi:XMI xmlns:xmi="http://www.omg.org/XMI" xmlns:cas="http:///uima/cas.ecore" xmlns:my="http:///my.ecore" xmi:version="2.0">
        <cas:Sofa xmi:id="1" sofaNum="1" sofaID="_InitialView" sofaString="وہ آیا۔"/><my:Note xmi:id="2" sofa="1" begin="0" end="2"/>
        <cas:View sofa="1" members="2"/></xmi:XMI>""");
    assertThat(Run.of("annotate", xmi).err()).contains("mine.xmi", "TypeSystem.xml");

    Files.writeString(
        folder.resolve("TypeSystem.xml"),
        """
        <typeSystemDescription xmlns="http://uima.apache.org/resourceSpecifier"><types><typeDescription>
        <name>my.Note</name><supertypeName>uima.tcas.Annotation</supertypeName></typeDescription></types></typeSystemDescription>""");
    assertThat(Run.of("annotate", xmi, "--format", "xmi").out())
        .contains("my:Note", "PosValue=\"PRP\"");
  }

  @Test
  void normalize() {
    assertThat(
            Run.reading(
                "\u0643تاب ۱۲\r\n\r\nاُس",
                "normalize",
                "--digits",
                "ascii",
                "--diacritics",
                "remove"))
        .isEqualTo(new Run(0, "کتاب 12\n\nاس\n", ""));
  }
}
