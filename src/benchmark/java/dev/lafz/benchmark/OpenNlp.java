package dev.lafz.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Script;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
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

/** OpenNLP's three tools, trained on UNLT's tagged corpus, and the process that runs them. */
public record OpenNlp(SentenceDetectorME sentences, TokenizerME tokens, POSTaggerME tags) {

  /** Tokens laid out as people type them. */
  private record Typed(String text, List<Span> spans) {}

  private static Typed typed(List<String> words) {
    StringBuilder text = new StringBuilder();
    List<Span> spans = new ArrayList<>();
    for (String word : words) {
      text.append(text.isEmpty() || "۔،؟!:)".contains(word) ? "" : " ");
      spans.add(new Span(text.length(), text.length() + word.length()));
      text.append(word.replace(Script.ZWNJ, ' ').replace('_', ' '));
    }
    return new Typed(text.toString(), spans);
  }

  /** Trains the models, unless an earlier run has left them. */
  static void train(Setup setup) throws IOException {
    Path folder = setup.scratch();
    if (Files.exists(folder.resolve("tags.bin"))) {
      return;
    }
    UnltPosCorpus corpus = new UnltPosCorpus(setup.data());
    List<TaggedSentence> tagged =
        setup.forTraining(
            Stream.concat(corpus.magazineWithoutTest().stream(), corpus.web().stream()).toList());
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

  static OpenNlp load(Setup setup) throws IOException {
    Path folder = setup.scratch();
    return new OpenNlp(
        new SentenceDetectorME(new SentenceModel(folder.resolve("sentences.bin"))),
        new TokenizerME(new TokenizerModel(folder.resolve("tokens.bin"))),
        new POSTaggerME(new POSModel(folder.resolve("tags.bin")), POSTagFormat.CUSTOM));
  }

  Warm.Work<String> withoutOutput() {
    return text -> {
      for (String sentence : sentences.sentDetect(text)) {
        tags.tag(tokens.tokenize(sentence));
      }
    };
  }

  /** Annotates the text line by line, and prints CoNLL-U. */
  public static void main(String[] args) throws IOException {
    Setup setup = Setup.fromProperties();
    OpenNlp tools = load(setup);
    try (BufferedReader in = Files.newBufferedReader(setup.text());
        Writer out = new BufferedWriter(new OutputStreamWriter(System.out, UTF_8), 1 << 16)) {
      for (String line; (line = in.readLine()) != null; ) {
        for (String sentence : tools.sentences.sentDetect(line)) {
          String[] words = tools.tokens.tokenize(sentence);
          String[] found = tools.tags.tag(words);
          out.write("# text = " + sentence + "\n");
          for (int i = 0; i < words.length; i++) {
            out.write((i + 1) + "\t" + words[i] + "\t_\t_\t" + found[i] + "\t_\t_\t_\t_\t_\n");
          }
          out.write('\n');
        }
      }
    }
  }
}
