package dev.lafz.spark;

import dev.lafz.segment.Level;
import dev.lafz.uima.AnnotatedText;
import dev.lafz.uima.Pipeline;
import dev.lafz.uima.UrduAnnotator;
import dev.lafz.uima.UrduWordSegmenter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** Runs on the executors. Only its settings travel; engines and models are made there, once. */
record RowAnnotator(Level level, boolean entities, int maxChars) implements UDF1<String, Row> {
  private static final Map<RowAnnotator, Queue<Pipeline>> IDLE = new ConcurrentHashMap<>();

  @Override
  public Row call(@Nullable String text) throws UIMAException {
    if (text == null) {
      return RowFactory.create(null, "the text is null");
    }
    Queue<Pipeline> idle = IDLE.computeIfAbsent(this, settings -> new ConcurrentLinkedQueue<>());
    Pipeline pipeline = idle.poll();
    // A pipeline that cannot be made is no fault of the row, and must fail the job.
    pipeline = pipeline != null ? pipeline : newPipeline();
    try {
      JCas jcas = pipeline.start("the text", text);
      pipeline.process(jcas);
      return RowFactory.create(
          rows(AnnotatedText.of(jcas).sentences(), RowAnnotator::sentence), null);
    } catch (UIMAException | RuntimeException e) {
      return RowFactory.create(null, Pipeline.explain(e));
    } finally {
      idle.add(pipeline);
    }
  }

  private Pipeline newPipeline() throws UIMAException {
    List<Object> limit = List.of(UrduAnnotator.PARAM_MAX_DOCUMENT_LENGTH, maxChars);
    List<Object> words =
        List.of(
            UrduAnnotator.PARAM_MAX_DOCUMENT_LENGTH,
            maxChars,
            UrduWordSegmenter.PARAM_LEVEL,
            level.name());
    return new Pipeline(
        new Pipeline.Settings(
            limit, words, limit, entities ? Optional.of(limit) : Optional.empty()));
  }

  private static Row sentence(AnnotatedText.Line sentence) {
    return RowFactory.create(
        sentence.span().begin(),
        sentence.span().end(),
        rows(
            sentence.tokens(),
            token ->
                RowFactory.create(
                    token.span().begin(),
                    token.span().end(),
                    token.form(),
                    token.xpos(),
                    token.upos())),
        rows(
            sentence.entities(),
            entity -> RowFactory.create(entity.span().begin(), entity.span().end(), entity.type())),
        rows(
            sentence.complexWords(),
            word ->
                RowFactory.create(
                    word.begin(),
                    word.end(),
                    word.kind().name(),
                    rows(
                        word.parts(),
                        part ->
                            RowFactory.create(
                                part.begin(), part.end(), part.form(), part.role().name())))));
  }

  private static <T> List<Row> rows(List<T> items, Function<T, Row> toRow) {
    return items.stream().map(toRow).toList();
  }
}
