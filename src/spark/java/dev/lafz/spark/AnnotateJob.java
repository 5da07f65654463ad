package dev.lafz.spark;

import dev.lafz.Internal;
import dev.lafz.segment.Level;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job for {@code spark-submit}. It never writes over an existing output. */
@Internal
@Command(
    name = "lafz-spark",
    description = "Annotates Urdu text on Spark.",
    mixinStandardHelpOptions = true,
    sortOptions = false)
public final class AnnotateJob implements Runnable {
  private enum Source {
    LINES,
    FILES,
    PARQUET
  }

  private enum Target {
    PARQUET,
    JSONL
  }

  @Parameters(index = "0", paramLabel = "INPUT", description = "A path that Spark can read.")
  private String input;

  @Parameters(index = "1", paramLabel = "OUTPUT", description = "A folder that does not exist yet.")
  private String output;

  @Option(
      names = "--from",
      paramLabel = "lines|files|parquet",
      description = "A document for each line of UTF-8 text (default), each file or each row.")
  private Source source = Source.LINES;

  @Option(
      names = "--to",
      paramLabel = "parquet|jsonl",
      description = "The output format (default: parquet).")
  private Target target = Target.PARQUET;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column with the text (default: text).")
  private String column = "text";

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "typed, morpheme, word (default) or compound.")
  private Level level = Level.WORD;

  @Option(names = "--no-entities", description = "Leave out named entities.")
  private boolean noEntities;

  private AnnotateJob() {}

  public static void main(String[] args) {
    int status = run(args);
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(String... args) {
    return new CommandLine(new AnnotateJob())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .execute(args);
  }

  @Override
  public void run() {
    SparkSession spark = SparkSession.builder().appName("Lafz").getOrCreate();
    Dataset<Row> rows =
        source == Source.PARQUET
            ? spark.read().parquet(input)
            : spark
                .read()
                .option("wholetext", source == Source.FILES)
                .option("recursiveFileLookup", true)
                .text(input)
                .selectExpr("input_file_name() AS file", "value")
                .toDF("file", column);
    UrduColumns annotator = UrduColumns.standard().with(level);
    (noEntities ? annotator.withoutEntities() : annotator)
        .annotate(rows, column, "lafz")
        .write()
        .format(target == Target.PARQUET ? "parquet" : "json")
        .save(output);
  }
}
