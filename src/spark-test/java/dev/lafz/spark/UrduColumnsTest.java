package dev.lafz.spark;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lafz.cli.Run;
import dev.lafz.segment.Level;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UrduColumnsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void startSpark() {
    spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", "2")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .getOrCreate();
  }

  @AfterAll
  static void stopSpark() {
    spark.stop();
  }

  @Test
  void theJobEqualsTheCommandLine() throws IOException {
    Map<String, JsonNode> expected = new HashMap<>();
    for (String line :
        Run.of("annotate", "examples/news.txt", "--lines", "--format", "jsonl")
            .out()
            .lines()
            .toList()) {
      expected.put(JSON.readTree(line).get("text").asText(), JSON.readTree(line).get("sentences"));
    }
    assertThat(
            AnnotateJob.run(
                "examples/news.txt", folder.resolve("json").toString(), "--to", "jsonl"))
        .isZero();

    Map<String, JsonNode> actual = new HashMap<>();
    for (String line : spark.read().textFile(folder.resolve("json").toString()).collectAsList()) {
      actual.put(
          JSON.readTree(line).get("text").asText(), JSON.readTree(line).at("/lafz/sentences"));
    }
    assertThat(actual).hasSizeGreaterThan(2).isEqualTo(expected);
  }

  @Test
  void readsAndWritesParquetAndKeepsOtherColumns() {
    String in = folder.resolve("in").toString();
    String out = folder.resolve("out").toString();
    spark.sql("SELECT 7 AS id, 'وہ لاہورمیں ہے۔' AS body").write().parquet(in);

    assertThat(AnnotateJob.run(in, out, "--from", "parquet", "--column", "body")).isZero();

    Row row = spark.read().parquet(out).selectExpr("id", "lafz.sentences[0].tokens.form").first();
    assertThat(row.getInt(0)).isEqualTo(7);
    assertThat(row.<String>getList(1)).containsExactly("وہ", "لاہور", "میں", "ہے", "۔");
  }

  @Test
  void theJobLeavesOutLayers() {
    String out = folder.resolve("out").toString();

    assertThat(
            AnnotateJob.run("examples/news.txt", out, "--no-lemmas", "--no-trees", "--no-entities"))
        .isZero();

    assertThat(filledFields(spark.read().parquet(out))).containsExactly("upos");
  }

  @Test
  void eachLayerCanBeLeftOut() {
    Dataset<Row> rows = spark.sql("SELECT 'وہ لاہور میں ہے۔' AS text");
    UrduColumns all = UrduColumns.standard();

    assertThat(filledFields(all.withoutLemmas().annotate(rows, "text", "lafz")))
        .containsExactly("upos", "head", "deprel", "type");
    assertThat(filledFields(all.withoutTrees().annotate(rows, "text", "lafz")))
        .containsExactly("upos", "lemma", "feats", "type");
    assertThat(filledFields(all.withoutEntities().annotate(rows, "text", "lafz")))
        .containsExactly("upos", "lemma", "feats", "head", "deprel");
  }

  private static List<String> filledFields(Dataset<Row> annotated) {
    String json = String.join("", annotated.select("lafz").toJSON().collectAsList());
    return Stream.of("upos", "lemma", "feats", "head", "deprel", "type")
        .filter(field -> json.contains('"' + field + "\":"))
        .toList();
  }

  @Test
  void coveredTextIsRightWhereSparkCountsOffsetsDifferently() {
    Row row =
        UrduColumns.standard()
            .annotate(spark.sql("SELECT '😀😀 وہ لاہور میں ہے۔' AS text"), "text", "lafz")
            .selectExpr(
                "lafz.sentences[0].entities[0].begin",
                "lafz.sentences[0].entities[0].text",
                "lafz.sentences[0].tokens.text")
            .first();

    assertThat(row.getInt(0)).isEqualTo("😀😀 وہ ".length());
    assertThat(row.getString(1)).isEqualTo("لاہور");
    assertThat(row.<String>getList(2)).endsWith("وہ", "لاہور", "میں", "ہے", "۔");
  }

  @Test
  void canBeRegisteredByTheCallsThatPySparkMakes() throws ReflectiveOperationException {
    // By reflection, as Py4J does it: Spark 4 has moved the method to a subclass.
    spark
        .udf()
        .getClass()
        .getMethod("registerJava", String.class, String.class, DataType.class)
        .invoke(
            spark.udf(),
            "by_name",
            UrduFunction.class.getName(),
            DataType.fromDDL(UrduFunction.schema()));
    UrduColumns.standard().with(Level.TYPED).register(spark, "typed");

    Row row =
        spark
            .sql(
                "SELECT by_name(t).sentences[0].tokens.form, typed(t).sentences[0].tokens.form, by_name(CAST(X'E6E5' AS STRING)).error FROM VALUES ('لاہورمیں') AS v(t)")
            .first();

    assertThat(row.<String>getList(0)).containsExactly("لاہور", "میں");
    assertThat(row.<String>getList(1)).containsExactly("لاہورمیں");
    assertThat(row.getString(2)).contains("not UTF-8");
  }

  @Test
  void textThatIsNotUtf8CarriesAnError() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("1.txt"), "وہ آپ کا گھر", Charset.forName("windows-1256"));
    Files.writeString(in.resolve("2.txt"), "آپ اب", UTF_16LE);
    Files.writeString(in.resolve("3.txt"), "وہ \uFFFD آیا۔");
    String out = folder.resolve("out").toString();

    assertThat(AnnotateJob.run(in.toString(), out, "--from", "files")).isZero();

    assertThat(
            spark
                .read()
                .parquet(out)
                .orderBy("file")
                .selectExpr("substring(lafz.error, 1, 21)")
                .collectAsList())
        .extracting(row -> row.getString(0))
        .containsExactly("the text is not UTF-8", "the text is not UTF-8", null);
  }

  @Test
  void aBadRowCarriesItsErrorAndTheRestGoOn() {
    Dataset<Row> rows =
        spark
            .createDataset(
                Arrays.asList("بہت لمبی بات ".repeat(9), null, "وہ آیا۔"), Encoders.STRING())
            .toDF("text");

    List<Row> results =
        UrduColumns.standard()
            .withMaxChars(50)
            .annotate(rows, "text", "lafz")
            .selectExpr("lafz.error", "lafz.sentences IS NULL")
            .collectAsList();

    assertThat(results.get(0).getString(0)).contains("limit of 50");
    assertThat(results.get(1).getString(0)).contains("null");
    assertThat(results.get(2).getString(0)).isNull();
    assertThat(results).extracting(row -> row.getBoolean(1)).containsExactly(true, true, false);
  }
}
