package dev.lafz.spark;

import dev.lafz.Internal;
import dev.lafz.segment.Level;
import dev.lafz.task.Settings;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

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

  @Spec private CommandSpec spec;

  private AnnotateJob() {}

  public static void main(String[] args) {
    int status = run(args);
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(String... args) {
    CommandSpec command = CommandSpec.forAnnotatedObject(new AnnotateJob());
    Tasks.ALL.stream()
        .flatMap(task -> task.omission().stream())
        .distinct()
        .forEach(
            omission ->
                command.addOption(
                    OptionSpec.builder(omission.flag())
                        .description(omission.description())
                        .build()));
    return new CommandLine(command).setCaseInsensitiveEnumValuesAllowed(true).execute(args);
  }

  private Settings settings() {
    ParseResult given = spec.commandLine().getParseResult();
    Settings settings = Settings.standard();
    for (Task<?> task : Tasks.ALL) {
      if (task.omission()
          .filter(omission -> given.matchedOptionValue(omission.flag(), false))
          .isPresent()) {
        settings = settings.without(task);
      }
    }
    return settings;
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
    new UrduColumns(settings())
        .with(level)
        .annotate(rows, column, "lafz")
        .write()
        .format(target == Target.PARQUET ? "parquet" : "json")
        .save(output);
  }
}
