package dev.lafz.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lafz.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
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
