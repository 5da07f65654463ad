package dev.lafz.cli.lab;

import dev.lafz.cli.Console;
import dev.lafz.cli.Lafz;
import dev.lafz.cli.ProgressDisplay;
import dev.lafz.io.TextReader;
import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.recipe.EntityRecipe;
import dev.lafz.lab.recipe.LexiconRecipe;
import dev.lafz.lab.recipe.PosRecipe;
import dev.lafz.lab.recipe.SentenceRecipe;
import dev.lafz.lab.recipe.WordRecipe;
import dev.lafz.learn.Progress;
import dev.lafz.ner.EntityRecognizer;
import dev.lafz.ner.Gazetteer;
import dev.lafz.ner.names.EntityTrainingData;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.PosTagger;
import dev.lafz.pos.TagMapping;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.segment.training.WordTrainingData;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.passage.SentenceTrainingData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lafz train}, with a subcommand for each task. */
@Command(description = "Trains a model, on your corpus or on the public data.")
public final class TrainCommand {
  private TrainCommand() {}

  public static CommandLine withTasks(Console console) {
    return new CommandLine(new TrainCommand())
        .addSubcommand("sentences", new Sentences(console))
        .addSubcommand("words", new Words(console))
        .addSubcommand("pos", new Pos(console))
        .addSubcommand("entities", new Entities(console))
        .addSubcommand("lexicon", new SharedLexicon(console));
  }

  private abstract static class Task extends CorpusCommand {
    @Option(
        names = {"-o", "--output"},
        paramLabel = "FILE",
        required = true,
        description = "The model file to write.")
    Path output;

    Task(Console console) {
      super(console);
    }

    abstract void train(Progress progress) throws IOException;

    @Override
    public final Integer call() throws IOException {
      refuseToOverwrite(Stream.of(output), Stream.empty());
      Lafz.require(
          spec, !Files.isDirectory(output), output + " is a folder; name a file for the model");
      try (ProgressDisplay progress = new ProgressDisplay(console)) {
        train(progress);
      }
      console.err().println("Wrote " + output);
      return 0;
    }

    /** Names the training data for the manifest, without the folders it lay in. */
    final String source(String publicData) {
      return corpus.isEmpty()
          ? publicData
          : corpus.stream()
              .map(file -> String.valueOf(file.getFileName()))
              .collect(Collectors.joining("; "));
    }
  }

  @Command(
      description =
          "A sentence splitter. A corpus has a sentence a line, and blank lines between documents.")
  private static final class Sentences extends Task {
    @Option(
        names = {"--splitter", "--method"},
        paramLabel = "METHOD",
        description = "default or unlt-svm.")
    private String method = "default";

    Sentences(Console console) {
      super(console);
    }

    @Override
    void train(Progress progress) throws IOException {
      String name = Lafz.method(spec, method, SentenceSplitter.methods());
      SentenceTrainingData training =
          corpus.isEmpty()
              ? SentenceRecipe.read(data.folder())
              : SentenceTrainingData.of(read(SentenceSets::read));
      SentenceSplitter.train(name, training, progress).save(output, source(SentenceRecipe.DATA));
    }
  }

  @Command(
      description =
          "A word segmenter. A corpus has a sentence a line, a space between words, and ZWNJ or _ inside complex words.")
  private static final class Words extends Task {
    @Option(
        names = {"--segmenter", "--method"},
        paramLabel = "METHOD",
        description =
            "default, durrani-maxmatch, durrani-unigram, durrani-bigram, unlt-wt, unlt-wt-spaced, mukund or zia-crf.")
    private String method = "default";

    @Option(
        names = "--multiwords",
        paramLabel = "FILE",
        description = "Known complex words to go with your corpus, one a line.")
    private @Nullable Path multiwords;

    Words(Console console) {
      super(console);
    }

    @Override
    void train(Progress progress) throws IOException {
      String name = Lafz.method(spec, method, WordSegmenter.methods());
      List<String> listed =
          multiwords == null
              ? List.of()
              : TextReader.lines(multiwords).stream()
                  .filter(line -> !line.isBlank())
                  .map(Keys::key)
                  .toList();
      WordTrainingData training =
          corpus.isEmpty()
              ? WordRecipe.read(data.folder(), Part.TRAIN, Part.DEV)
              : WordTrainingData.of(read(SegmentedCorpus::read), listed);
      WordSegmenter.train(name, training, progress).save(output, source(WordRecipe.DATA));
    }
  }

  @Command(description = "A tagger. A corpus is CoNLL-U, word-tab-tag or word/TAG, in any tagset.")
  private static final class Pos extends Task {
    @Option(
        names = {"--tagger", "--method"},
        paramLabel = "METHOD",
        description = "default, CRF, BL-MFT, or a name such as T-HMM-KN-Suf-MA or MEn-Suf.")
    private String method = "default";

    @Option(
        names = "--mapping",
        paramLabel = "FILE",
        description =
            "Lines of TAG=POS_NOUN that map your tags to DKPro types; stored in the model.")
    private @Nullable String mapping;

    @Mixin private ColumnOption column;

    Pos(Console console) {
      super(console);
    }

    @Override
    void train(Progress progress) throws IOException {
      String name = Lafz.method(spec, method, PosTagger.methods());
      TagMapping types = mapping == null ? null : TagMapping.load(mapping);
      PosTagger tagger =
          corpus.isEmpty()
              ? PosRecipe.train(name, data.folder(), progress)
              : PosTagger.train(name, read(column::read), List.of(), progress);
      (types == null ? tagger : tagger.with(types)).save(output, source(PosRecipe.data(name)));
    }
  }

  @Command(
      description =
          "An entity recognizer. A corpus is BIO or CoNLL-2002 columns, or text with inline XML tags; any types.")
  private static final class Entities extends Task {
    @Option(
        names = {"--recognizer", "--method"},
        paramLabel = "METHOD",
        description = "default, mukund-two-stage, mukund-bootstrap or mukund-rules.")
    private String method = "default";

    @Option(
        names = "--gazetteer",
        paramLabel = "FILE",
        description = "Names to go with your corpus, each with a tab and its type.")
    private @Nullable String gazetteer;

    Entities(Console console) {
      super(console);
    }

    @Override
    void train(Progress progress) throws IOException {
      String name = Lafz.method(spec, method, EntityRecognizer.methods());
      EntityRecognizer recognizer =
          corpus.isEmpty()
              ? EntityRecipe.train(
                  name,
                  EntityRecipe.read(data.folder(), Part.TRAIN, Part.DEV),
                  data.folder(),
                  progress)
              : EntityRecognizer.train(
                  name,
                  EntityTrainingData.of(
                      read(EntityCorpus::read),
                      gazetteer == null ? List.of() : Gazetteer.load(gazetteer).namesByType()),
                  progress);
      recognizer.save(output, source(EntityRecipe.DATA));
    }
  }

  @Command(
      description =
          "The word statistics and clusters that the other models draw on; from the public data only.")
  private static final class SharedLexicon extends Task {
    SharedLexicon(Console console) {
      super(console);
    }

    @Override
    void train(Progress progress) throws IOException {
      Lafz.require(spec, corpus.isEmpty(), "the lexicon is built from the public data only");
      LexiconRecipe.build(data.folder()).save(output, LexiconRecipe.DATA);
    }
  }
}
