package dev.lafz.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import dev.lafz.io.TextReader;
import dev.lafz.segment.Level;
import java.util.Arrays;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructType;

/**
 * Adds a column of annotations to a DataFrame. Its value is a struct of {@code sentences}, laid out
 * as in {@code lafz annotate --format jsonl}, and {@code error}; one of the two is null. Immutable.
 *
 * <pre>{@code UrduColumns.standard().annotate(articles, "text", "lafz")}</pre>
 */
public final class UrduColumns {
  private static final StructType SPAN =
      new StructType().add("begin", IntegerType).add("end", IntegerType);
  private static final StructType TOKEN =
      SPAN.add("form", StringType).add("xpos", StringType).add("upos", StringType);
  private static final StructType PART = SPAN.add("form", StringType).add("role", StringType);
  private static final StructType SENTENCE =
      SPAN.add("tokens", createArrayType(TOKEN))
          .add("entities", createArrayType(SPAN.add("type", StringType)))
          .add(
              "complexWords",
              createArrayType(SPAN.add("kind", StringType).add("parts", createArrayType(PART))));
  private static final StructType RESULT =
      new StructType().add("sentences", createArrayType(SENTENCE)).add("error", StringType);

  private final RowAnnotator annotator;

  private UrduColumns(RowAnnotator annotator) {
    this.annotator = annotator;
  }

  /** Returns the annotator with the defaults of {@code lafz annotate}. */
  public static UrduColumns standard() {
    return new UrduColumns(new RowAnnotator(Level.WORD, true, TextReader.DEFAULT_LIMIT));
  }

  /** Returns a copy that makes tokens at the given level. */
  public UrduColumns with(Level level) {
    return new UrduColumns(new RowAnnotator(level, annotator.entities(), annotator.maxChars()));
  }

  /** Returns a copy that leaves out named entities. */
  public UrduColumns withoutEntities() {
    return new UrduColumns(new RowAnnotator(annotator.level(), false, annotator.maxChars()));
  }

  /** Returns a copy that gives longer texts an error and no annotations. */
  public UrduColumns withMaxChars(int maxChars) {
    return new UrduColumns(new RowAnnotator(annotator.level(), annotator.entities(), maxChars));
  }

  /** Returns the annotations of a string column. */
  public Column of(Column text) {
    // Marked so that Spark does not run it again for each field that a query reads.
    return functions.udf(annotator, RESULT).asNondeterministic().apply(text);
  }

  /**
   * Returns the rows with the annotations of {@code textColumn} in the new {@code outputColumn}.
   */
  public Dataset<Row> annotate(Dataset<Row> rows, String textColumn, String outputColumn) {
    if (!rows.select(textColumn).schema().fields()[0].dataType().equals(StringType)) {
      throw new IllegalArgumentException("the column " + textColumn + " does not hold strings");
    }
    if (Arrays.stream(rows.columns()).anyMatch(outputColumn::equalsIgnoreCase)) {
      throw new IllegalArgumentException("there already is a column " + outputColumn);
    }
    return rows.withColumn(outputColumn, of(rows.col(textColumn)));
  }
}
