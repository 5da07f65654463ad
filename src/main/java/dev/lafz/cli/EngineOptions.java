package dev.lafz.cli;

import dev.lafz.ner.EntityRecognizer;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.Level;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import dev.lafz.uima.Pipeline;
import dev.lafz.uima.UrduAnnotator;
import dev.lafz.uima.UrduModelAnnotator;
import dev.lafz.uima.UrduNamedEntityRecognizer;
import dev.lafz.uima.UrduPosTagger;
import dev.lafz.uima.UrduSentenceSplitter;
import dev.lafz.uima.UrduWordSegmenter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that become the engines' parameters. */
final class EngineOptions {
  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "What a token is: typed, morpheme, word (default) or compound.")
  private Level level = Level.WORD;

  @Option(
      names = "--unmarked",
      paramLabel = "auto|on|off",
      description = "When to find sentence ends that have no mark (default: auto).")
  private Unmarked unmarked = Unmarked.AUTO;

  @Option(names = "--no-entities", description = "Leave out named entities.")
  private boolean noEntities;

  @Option(
      names = "--user-words",
      paramLabel = "FILE",
      description = "Words to keep whole or to join, one a line.")
  private @Nullable String userWords;

  @Option(
      names = "--gazetteer",
      paramLabel = "FILE",
      description = "Names of your own: a name, a tab and a type on each line.")
  private @Nullable String gazetteer;

  @Option(
      names = "--mapping",
      paramLabel = "FILE",
      description = "A mapping from the tagger's tags to coarse ones.")
  private @Nullable String mapping;

  @Option(
      names = "--splitter",
      paramLabel = "METHOD|FILE",
      description = "default, unlt-punctuation, unlt-rules, unlt-svm, or a model file.")
  private String splitter = "default";

  @Option(
      names = "--segmenter",
      paramLabel = "METHOD|FILE",
      description =
          "default, durrani-maxmatch, durrani-unigram, durrani-bigram, unlt-wt, unlt-wt-spaced, mukund, zia-crf, or a model file.")
  private String segmenter = "default";

  @Option(
      names = "--tagger",
      paramLabel = "METHOD|FILE",
      description =
          "default, CRF, BL-MFT, a name such as T-HMM-KN-Suf-MA or MEn-Suf, or a model file.")
  private String tagger = "default";

  @Option(
      names = "--recognizer",
      paramLabel = "METHOD|FILE",
      description = "default, mukund-two-stage, mukund-bootstrap, mukund-rules, or a model file.")
  private String recognizer = "default";

  /** Starts loading the default models, so that it overlaps with UIMA's own slow start. */
  void preload() {
    Thread loader =
        new Thread(
            () -> {
              SentenceSplitter.shipped();
              WordSegmenter.shipped();
              PosTagger.shipped();
              if (!noEntities) {
                EntityRecognizer.shipped();
              }
            });
    loader.setDaemon(true);
    if (Stream.of(splitter, segmenter, tagger, recognizer).allMatch("default"::equals)) {
      loader.start();
    }
  }

  /** Returns the files that these options read. */
  Stream<Path> files() {
    return Stream.of(userWords, gazetteer, mapping, splitter, segmenter, tagger, recognizer)
        .filter(Objects::nonNull)
        .map(Path::of)
        .filter(Files::exists);
  }

  Pipeline.Settings settings(CommandSpec spec, int maxChars) {
    List<Object> sentences =
        parameters(
            Choice.of(spec, splitter, SentenceSplitter.methods()),
            maxChars,
            UrduSentenceSplitter.PARAM_UNMARKED,
            unmarked.name());
    List<Object> words =
        parameters(
            Choice.of(spec, segmenter, WordSegmenter.methods()),
            maxChars,
            UrduWordSegmenter.PARAM_USER_WORDS_LOCATION,
            userWords);
    words.addAll(List.of(UrduWordSegmenter.PARAM_LEVEL, level.name()));
    List<Object> pos =
        parameters(
            Choice.of(spec, tagger, PosTagger.methods()),
            maxChars,
            UrduPosTagger.PARAM_POS_MAPPING_LOCATION,
            mapping);
    List<Object> entities =
        parameters(
            Choice.of(spec, recognizer, EntityRecognizer.methods()),
            maxChars,
            UrduNamedEntityRecognizer.PARAM_GAZETTEER_LOCATION,
            gazetteer);
    return new Pipeline.Settings(
        sentences, words, pos, noEntities ? Optional.empty() : Optional.of(entities));
  }

  private static List<Object> parameters(
      Choice model, int maxChars, String name, @Nullable String value) {
    List<Object> parameters =
        new ArrayList<>(
            List.of(
                UrduAnnotator.PARAM_MAX_DOCUMENT_LENGTH,
                maxChars,
                model.isFile()
                    ? UrduModelAnnotator.PARAM_MODEL_LOCATION
                    : UrduModelAnnotator.PARAM_VARIANT,
                model.name()));
    if (value != null) {
      parameters.addAll(List.of(name, value));
    }
    return parameters;
  }
}
