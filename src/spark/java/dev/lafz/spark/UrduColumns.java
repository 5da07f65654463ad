package dev.lafz.spark;

import static org.apache.spark.sql.types.DataTypes.BinaryType;

import dev.lafz.segment.Level;
import dev.lafz.task.Settings;
import dev.lafz.task.Tasks;
import java.util.Arrays;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StringType;

/**
 * Adds a column of annotations to a DataFrame. Its value is a struct of {@code sentences}, laid out
 * as in {@code lafz annotate --format jsonl}, and {@code error}; one of the two is null. Immutable.
 *
 * <pre>{@code UrduColumns.standard().annotate(articles, "text", "lafz")}</pre>
 */
public final class UrduColumns {
  private final Settings settings;

  UrduColumns(Settings settings) {
    this.settings = settings;
  }

  /** Returns the annotator with the defaults of {@code lafz annotate}. */
  public static UrduColumns standard() {
    return new UrduColumns(Settings.standard());
  }

  /** Returns a copy that makes tokens at the given level. */
  public UrduColumns with(Level level) {
    return new UrduColumns(settings.with(Tasks.WORDS, Tasks.LEVEL, level.name()));
  }

  /** Returns a copy that leaves out lemmas and features. */
  public UrduColumns withoutLemmas() {
    return new UrduColumns(settings.without(Tasks.LEMMAS).without(Tasks.FEATURES));
  }

  /** Returns a copy that leaves out dependency trees. */
  public UrduColumns withoutTrees() {
    return new UrduColumns(settings.without(Tasks.TREES));
  }

  /** Returns a copy that leaves out named entities. */
  public UrduColumns withoutEntities() {
    return new UrduColumns(settings.without(Tasks.ENTITIES));
  }

  /** Returns a copy that gives longer texts an error and no annotations. */
  public UrduColumns withMaxChars(int maxChars) {
    return new UrduColumns(settings.withMaxChars(maxChars));
  }

  /** Returns the annotations of a string column. */
  public Column of(Column text) {
    // As bytes, since Spark would hide those that are not UTF-8 when it makes a Java string.
    return function().apply(text.cast(BinaryType));
  }

  /** Makes the {@link UrduFunction} with these settings known to SQL, and so to PySpark. */
  public void register(SparkSession spark, String name) {
    spark.udf().register(name, function());
  }

  private UserDefinedFunction function() {
    // Marked so that Spark does not run it again for each field that a query reads.
    return functions.udf(new UrduFunction(settings), Rows.RESULT).asNondeterministic();
  }

  /**
   * Returns the rows with the annotations of {@code textColumn} in the new {@code outputColumn}.
   */
  public Dataset<Row> annotate(Dataset<Row> rows, String textColumn, String outputColumn) {
    if (!(rows.select(textColumn).schema().fields()[0].dataType() instanceof StringType)) {
      throw new IllegalArgumentException("the column " + textColumn + " does not hold strings");
    }
    if (Arrays.stream(rows.columns()).anyMatch(outputColumn::equalsIgnoreCase)) {
      throw new IllegalArgumentException("there already is a column " + outputColumn);
    }
    return rows.withColumn(outputColumn, of(rows.col(textColumn)));
  }
}
