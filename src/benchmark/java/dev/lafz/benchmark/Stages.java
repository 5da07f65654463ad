package dev.lafz.benchmark;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.normalize.Normalizer;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.Segmentation;
import dev.lafz.segment.Word;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import dev.lafz.uima.Pipeline;
import dev.lafz.uima.PosTypes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.infra.Blackhole;

/** Each stage alone and the whole pipeline. One operation is one pass over the whole corpus. */
@State(Scope.Thread)
public class Stages {
  /** A document with what each stage makes of it, as the input of the next. */
  private record Prepared(
      String text,
      List<Span> sentences,
      List<List<Word>> tokens,
      List<List<String>> words,
      List<List<PosTag>> tags) {}

  private List<Prepared> documents;
  private OpenNlp openNlp;
  private Pipeline tagging;
  private Pipeline naming;

  @Setup
  public void prepare() throws IOException, UIMAException {
    documents =
        Corpus.documents().stream()
            .map(
                text -> {
                  List<Span> sentences = SentenceSplitter.shipped().split(text);
                  List<Segmentation> found =
                      sentences.stream()
                          .map(
                              span ->
                                  WordSegmenter.shipped().segment(text, span.begin(), span.end()))
                          .toList();
                  List<List<String>> words = found.stream().map(Segmentation::forms).toList();
                  return new Prepared(
                      text,
                      sentences,
                      found.stream().map(Segmentation::tokens).toList(),
                      words,
                      words.stream().map(PosTagger.shipped()::tag).toList());
                })
            .toList();
    openNlp = OpenNlp.load(Path.of(System.getProperty("lafz.opennlp")));
    tagging =
        new Pipeline(new Pipeline.Settings(List.of(), List.of(), List.of(), Optional.empty()));
    naming =
        new Pipeline(
            new Pipeline.Settings(List.of(), List.of(), List.of(), Optional.of(List.of())));
  }

  @Benchmark
  public void lafzNormalizer(Blackhole sink) {
    documents.forEach(document -> sink.consume(Normalizer.standard().normalize(document.text())));
  }

  @Benchmark
  public void lafzSentences(Blackhole sink) {
    SentenceSplitter splitter = SentenceSplitter.shipped();
    documents.forEach(document -> sink.consume(splitter.split(document.text())));
  }

  @Benchmark
  public void lafzTokens(Blackhole sink) {
    WordSegmenter segmenter = WordSegmenter.shipped();
    documents.forEach(
        document ->
            document
                .sentences()
                .forEach(
                    span ->
                        sink.consume(
                            segmenter.segment(document.text(), span.begin(), span.end()))));
  }

  @Benchmark
  public void lafzTagger(Blackhole sink) {
    PosTagger tagger = PosTagger.shipped();
    documents.forEach(
        document -> document.words().forEach(words -> sink.consume(tagger.tag(words))));
  }

  @Benchmark
  public void lafzEntities(Blackhole sink) {
    EntityRecognizer recognizer = EntityRecognizer.shipped();
    documents.forEach(document -> sink.consume(recognizer.findInDocument(document.words())));
  }

  @Benchmark
  public void lafzPipeline() throws UIMAException {
    run(tagging);
  }

  @Benchmark
  @Threads(2)
  public void lafzPipelineOnTwoThreads() throws UIMAException {
    run(tagging);
  }

  @Benchmark
  public void lafzPipelineWithEntities() throws UIMAException {
    run(naming);
  }

  private void run(Pipeline pipeline) throws UIMAException {
    for (Prepared document : documents) {
      pipeline.process(pipeline.start("document", document.text()));
    }
  }

  /** Writes sentences, tokens and tags that are already known: the floor that UIMA sets. */
  @Benchmark
  public void casAlone() throws UIMAException {
    for (Prepared document : documents) {
      JCas jcas = tagging.start("document", document.text());
      for (int s = 0; s < document.sentences().size(); s++) {
        new Sentence(jcas, document.sentences().get(s).begin(), document.sentences().get(s).end())
            .addToIndexes();
        for (int i = 0; i < document.tokens().get(s).size(); i++) {
          Word word = document.tokens().get(s).get(i);
          PosTag tag = document.tags().get(s).get(i);
          Token token = new Token(jcas, word.begin(), word.end());
          PosTypes.set(jcas, token, tag.fine(), tag.coarse());
          token.addToIndexes();
        }
      }
    }
  }

  @Benchmark
  public void openNlpSentences(Blackhole sink) {
    documents.forEach(document -> sink.consume(openNlp.sentences().sentPosDetect(document.text())));
  }

  @Benchmark
  public void openNlpTokens(Blackhole sink) {
    documents.forEach(
        document ->
            document
                .sentences()
                .forEach(
                    span -> sink.consume(openNlp.tokens().tokenizePos(span.of(document.text())))));
  }

  @Benchmark
  public void openNlpTagger(Blackhole sink) {
    documents.forEach(
        document ->
            document
                .words()
                .forEach(words -> sink.consume(openNlp.tags().tag(words.toArray(String[]::new)))));
  }

  /** OpenNLP is spared the cost of a CAS. */
  @Benchmark
  public void openNlpPipeline(Blackhole sink) {
    for (Prepared document : documents) {
      for (String sentence : openNlp.sentences().sentDetect(document.text())) {
        sink.consume(openNlp.tags().tag(openNlp.tokens().tokenize(sentence)));
      }
    }
  }
}
