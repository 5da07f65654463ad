package dev.lafz.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.task.Document;
import dev.lafz.task.Failures;
import dev.lafz.task.Pipeline;
import dev.lafz.task.Settings;
import java.io.IOException;
import java.util.Arrays;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/**
 * The function behind {@link UrduColumns}, for those who register one by its class name, as PySpark
 * does. It takes a string, or the bytes of one in UTF-8. Only its settings travel to the executors;
 * the models are loaded there, once.
 */
public final class UrduFunction implements UDF1<Object, Row> {
  private static final long serialVersionUID = 1L;

  /** What a decoder puts for bytes that it cannot read. */
  private static final char REPLACEMENT = '\uFFFD';

  private static final String NOT_UTF8 =
      "the text is not UTF-8; convert it first, for instance with lafz normalize";

  private final Settings settings;
  private transient volatile @Nullable Pipeline pipeline;

  /** Makes the function with the defaults of {@code lafz annotate}. */
  public UrduFunction() {
    this(Settings.standard());
  }

  UrduFunction(Settings settings) {
    this.settings = settings;
  }

  /** Returns the type of the result, in the notation of Spark SQL. */
  public static String schema() {
    return Rows.RESULT.sql();
  }

  @Override
  public Row call(@Nullable Object value) throws IOException {
    if (value instanceof byte[] bytes) {
      String text = new String(bytes, UTF_8);
      boolean damaged =
          text.indexOf(REPLACEMENT) >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes);
      return damaged ? Rows.error(NOT_UTF8) : annotate(text);
    }
    if (value instanceof String text) {
      // Spark has decoded the string by now, so only the mark is left of what went wrong.
      return text.indexOf(REPLACEMENT) < 0
          ? annotate(text)
          : Rows.error(NOT_UTF8 + ". If its U+FFFD is meant, pass CAST(text AS BINARY)");
    }
    if (value == null) {
      return Rows.error("the text is null");
    }
    throw new IllegalArgumentException(
        "the text must be a string, not " + value.getClass().getSimpleName());
  }

  private Row annotate(String text) throws IOException {
    // Half of each Urdu letter in UTF-16 is this control code, and the whole can pass for UTF-8.
    if (text.indexOf('\u0006') >= 0 && text.indexOf('\0') >= 0) {
      return Rows.error(NOT_UTF8);
    }
    Pipeline ready = pipeline;
    if (ready == null) {
      // A pipeline that cannot be made is no fault of the row, and must fail the job.
      ready = new Pipeline(settings);
      pipeline = ready;
    }
    try {
      return Rows.result(ready.annotate(new Document("the text", text)));
    } catch (RuntimeException e) {
      return Rows.error(Failures.explain(e));
    }
  }
}
