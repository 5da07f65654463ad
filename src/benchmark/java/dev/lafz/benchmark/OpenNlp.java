package dev.lafz.benchmark;

import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.sentdetect.SentenceDetectorFactory;
import opennlp.tools.sentdetect.SentenceDetectorME;
import opennlp.tools.sentdetect.SentenceModel;
import opennlp.tools.sentdetect.SentenceSample;
import opennlp.tools.tokenize.TokenSample;
import opennlp.tools.tokenize.TokenizerFactory;
import opennlp.tools.tokenize.TokenizerME;
import opennlp.tools.tokenize.TokenizerModel;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.Span;
import opennlp.tools.util.TrainingParameters;

/** OpenNLP's three tools, trained on the tagged corpus that Lafz's tagger learns from. */
record OpenNlp(SentenceDetectorME sentences, TokenizerME tokens, POSTaggerME tags) {

  /** Tokens laid out as people type them. */
  record Typed(String text, List<Span> spans) {}

  static Typed typed(List<String> words) {
    StringBuilder text = new StringBuilder();
    List<Span> spans = new ArrayList<>();
    for (String word : words) {
      text.append(text.isEmpty() || "۔،؟!:)".contains(word) ? "" : " ");
      spans.add(new Span(text.length(), text.length() + word.length()));
      text.append(word.replace(Script.ZWNJ, ' ').replace('_', ' '));
    }
    return new Typed(text.toString(), spans);
  }

  /** Trains the models into a folder, from which each benchmark's JVM loads them. */
  static void train(Path folder) throws IOException {
    UnltPosCorpus corpus = new UnltPosCorpus(Corpus.data());
    List<TaggedSentence> tagged =
        Stream.concat(corpus.magazineWithoutTest().stream(), corpus.web().stream()).toList();
    List<Typed> typed = tagged.stream().map(sentence -> typed(sentence.words())).toList();
    List<SentenceSample> paragraphs =
        SentenceSets.paragraphs(typed.stream().map(Typed::text).toList()).stream()
            .map(
                text ->
                    new SentenceSample(
                        text.text(),
                        text.spans().stream()
                            .map(span -> new Span(span.begin(), span.end()))
                            .toArray(Span[]::new)))
            .toList();
    TrainingParameters perceptron = TrainingParameters.defaultParams();
    perceptron.put(TrainingParameters.ALGORITHM_PARAM, "PERCEPTRON");
    perceptron.put(TrainingParameters.CUTOFF_PARAM, 0);
    SentenceDetectorME.train(
            "ur",
            ObjectStreamUtils.createObjectStream(paragraphs),
            new SentenceDetectorFactory("ur", true, null, "۔؟!.?".toCharArray()),
            TrainingParameters.defaultParams())
        .serialize(folder.resolve("sentences.bin"));
    // Words of Urdu letters alone skip the model, as ASCII ones do by default.
    TokenizerME.train(
            ObjectStreamUtils.createObjectStream(
                typed.stream()
                    .map(
                        sentence ->
                            new TokenSample(sentence.text(), sentence.spans().toArray(Span[]::new)))
                    .toList()),
            new TokenizerFactory("ur", null, true, Pattern.compile("^[\\p{L}\\p{M}\\p{N}]+$")),
            TrainingParameters.defaultParams())
        .serialize(folder.resolve("tokens.bin"));
    POSTaggerME.train(
            "ur",
            ObjectStreamUtils.createObjectStream(
                tagged.stream()
                    .map(
                        sentence ->
                            new POSSample(
                                new ArrayList<>(sentence.words()),
                                new ArrayList<>(sentence.tags())))
                    .toList()),
            perceptron,
            new POSTaggerFactory())
        .serialize(folder.resolve("tags.bin"));
  }

  static OpenNlp load(Path folder) throws IOException {
    return new OpenNlp(
        new SentenceDetectorME(new SentenceModel(folder.resolve("sentences.bin"))),
        new TokenizerME(new TokenizerModel(folder.resolve("tokens.bin"))),
        new POSTaggerME(new POSModel(folder.resolve("tags.bin")), POSTagFormat.CUSTOM));
  }
}
