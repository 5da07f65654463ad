package dev.lafz.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import dev.lafz.segment.ComplexWord;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Annotations as Spark's rows. Programs read fields by position too, so new ones go last. */
final class Rows {
  private static final StructType SPAN =
      new StructType().add("begin", IntegerType).add("end", IntegerType);
  private static final StructType TOKEN =
      SPAN.add("form", StringType)
          .add("xpos", StringType)
          .add("upos", StringType)
          .add("text", StringType)
          .add("lemma", StringType)
          .add("feats", StringType)
          .add("head", IntegerType)
          .add("deprel", StringType);
  private static final StructType ENTITY = SPAN.add("type", StringType).add("text", StringType);
  private static final StructType PART = SPAN.add("form", StringType).add("role", StringType);
  private static final StructType COMPLEX_WORD =
      SPAN.add("kind", StringType).add("parts", createArrayType(PART));
  private static final StructType SENTENCE =
      SPAN.add("tokens", createArrayType(TOKEN))
          .add("entities", createArrayType(ENTITY))
          .add("complexWords", createArrayType(COMPLEX_WORD));

  static final StructType RESULT =
      new StructType().add("sentences", createArrayType(SENTENCE)).add("error", StringType);

  private Rows() {}

  static Row result(Document document) {
    return RowFactory.create(rows(document.sentences(), Rows::sentence), null);
  }

  static Row error(String reason) {
    return RowFactory.create(null, reason);
  }

  private static Row sentence(AnnotatedSentence sentence) {
    Row[] tokens = new Row[sentence.size()];
    for (int i = 0; i < tokens.length; i++) {
      tokens[i] = token(sentence, i);
    }
    return RowFactory.create(
        sentence.begin(),
        sentence.end(),
        tokens,
        rows(sentence.names(), name -> entity(name, sentence.text())),
        rows(sentence.complexWords(), Rows::complexWord));
  }

  private static Row token(AnnotatedSentence sentence, int i) {
    String typed = sentence.typed(i);
    return RowFactory.create(
        sentence.begin(i),
        sentence.end(i),
        sentence.isAsTyped(i) ? typed : sentence.form(i),
        sentence.xpos(i),
        sentence.upos(i),
        typed,
        sentence.lemma(i),
        sentence.hasFeatures() ? sentence.features(i) : null,
        sentence.hasTree() ? sentence.head(i) : null,
        sentence.hasTree() ? sentence.relation(i) : null);
  }

  private static Row entity(AnnotatedSentence.Name name, String text) {
    return RowFactory.create(
        name.begin(), name.end(), name.type(), text.substring(name.begin(), name.end()));
  }

  private static Row complexWord(ComplexWord word) {
    return RowFactory.create(
        word.begin(), word.end(), word.kind().name(), rows(word.parts(), Rows::part));
  }

  private static Row part(ComplexWord.Part part) {
    return RowFactory.create(part.begin(), part.end(), part.form(), part.role().name());
  }

  private static <T> Row[] rows(List<T> items, Function<T, Row> toRow) {
    return items.stream().map(toRow).toArray(Row[]::new);
  }
}
