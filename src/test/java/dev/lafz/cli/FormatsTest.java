package dev.lafz.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  private static final String TEXT = "ضرورت مند لاہورمیں ہیں۔";

  @TempDir Path folder;

  @Test
  void conllu() {
    assertThat(Run.reading(TEXT, "annotate", "--no-lemmas", "--no-trees").out())
        .isEqualTo(
            """
        # newdoc id = stdin
        # newpar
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
                "--no-lemmas",
                "--no-trees",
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
            "{\"begin\":13,\"end\":18,\"form\":\"لاہور\",\"xpos\":\"NNP\",\"upos\":\"PROPN\",\"text\":\"لاہور\"}");
    assertThat(first.at("/sentences/0/entities"))
        .hasToString("[{\"begin\":13,\"end\":18,\"type\":\"LOC\",\"text\":\"لاہور\"}]");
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
            "<bdi>&lt;script&gt;</bdi>",
            "a&amp;lt")
        .doesNotContain("<script");
  }

  @Test
  void htmlShowsLemmasFeaturesAndATreeOnRequest() {
    String conllu =
        "1\tوہ\t<i>\tPRON\t_\tCase=Nom|A=\"\t3\t<u>\t_\t_\n"
            + "2\tگھر\t_\t_\t_\t_\t3\tobl\t_\t_\n3\tگیا\t_\t_\t_\t_\t0\troot\t_\t_\n";

    assertThat(Run.reading(conllu, "annotate", "-f", "html").out())
        .contains(
            "<span class=\"lemma\"><bdi>&lt;i&gt;</bdi>",
            "title=\"Case=Nom|A=&quot;\">Nom &quot;<",
            "<details>",
            "\"arc back\" style=\"grid-area:2/2/4/6\"><b dir=\"ltr\">&lt;u&gt;<",
            "\"arc back\" style=\"grid-area:3/4/4/6\"><b dir=\"ltr\">obl<");
    assertThat(Run.reading(TEXT, "annotate", "-f", "html", "--no-trees").out())
        .doesNotContain("<details");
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
