package dev.lafz.benchmark;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.lab.eval.Table;
import dev.lafz.parse.Arc;
import dev.lafz.parse.DependencyParser;
import dev.lafz.pos.PosTag;
import dev.lafz.pos.PosTagger;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import dev.lafz.task.Pipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maltparser.Malt;
import org.maltparser.concurrent.ConcurrentMaltParserModel;
import org.maltparser.concurrent.ConcurrentMaltParserService;
import org.maltparser.core.exception.MaltChainedException;

/**
 * Lafz's parser beside MaltParser with liblinear and its default arc-eager features, trained on the
 * same trees. Both get the same words with the tags of Lafz's tagger.
 */
public final class Parsers {
  private static final String SPEED = "speed";
  private static final String WILD = "wild";
  private static final String UD = "ud";
  private static final int TIMED_LINES = 3_000;

  private record Tagged(List<String> words, List<PosTag> tags) {}

  /** A parser that takes its input in a shape of its own, which is made before the clock starts. */
  private interface Parser<T> {
    T prepare(Tagged sentence);

    List<Arc> parse(T sentence) throws MaltChainedException;
  }

  private Parsers() {}

  static void trainMalt(Setup setup) throws IOException, InterruptedException {
    List<String> rows = new ArrayList<>();
    for (Conllu.Block block :
        setup.forTraining(Treebank.sentences(setup.data(), Part.TRAIN, Part.DEV))) {
      List<String> start =
          Stream.of(
                  columns(
                      new Tagged(
                          block.column(Conllu.FORM),
                          block.words().stream()
                              .map(word -> new PosTag(word.get(Conllu.XPOS), word.get(Conllu.UPOS)))
                              .toList())))
              .toList();
      for (int i = 0; i < start.size(); i++) {
        List<String> word = block.words().get(i);
        rows.add(
            String.join(
                "\t", start.get(i), word.get(Conllu.HEAD), word.get(Conllu.DEPREL), "_", "_"));
      }
      rows.add("");
    }
    Path trees = Files.write(setup.scratch().resolve("trees.conll"), rows);
    Run.of(
        Setup.java(
            Malt.class,
            "-w",
            setup.scratch().toString(),
            "-c",
            "malt",
            "-i",
            trees.toString(),
            "-m",
            "learn",
            "-l",
            "liblinear",
            "-grl",
            "root",
            "-v",
            "error"));
  }

  /** Returns the first six columns of CoNLL-X. */
  private static String[] columns(Tagged sentence) {
    String[] rows = new String[sentence.words().size()];
    Arrays.setAll(
        rows,
        i ->
            String.join(
                "\t",
                Integer.toString(i + 1),
                sentence.words().get(i).replaceAll("\\s", "_"),
                "_",
                sentence.tags().get(i).coarse(),
                sentence.tags().get(i).fine(),
                "_"));
    return rows;
  }

  static void measure(Setup setup, Results results) throws IOException, InterruptedException {
    Table table =
        results.table(
            "The parser alone, warm, on one thread",
            "Parser",
            "Thousand words a second",
            "LAS, wild-test",
            "LAS, UD dev");
    double[] lafz = row(table, "Lafz");
    double[] malt = row(table, "MaltParser 1.9.2");
    results.atLeast("The parser alone: speed against MaltParser", lafz[0] / malt[0], 5, "×");
    results.atLeast(
        "The parser alone: LAS above MaltParser's, on the worse of two sets",
        Math.min(lafz[1] - malt[1], lafz[2] - malt[2]),
        0,
        "");
  }

  private static double[] row(Table table, String parser) throws IOException, InterruptedException {
    double[] figures =
        Run.figures(Setup.java(Parsers.class, parser)).values().stream()
            .mapToDouble(Double::doubleValue)
            .toArray();
    table.row(
        parser,
        Results.figure(figures[0] / 1000),
        Results.figure(figures[1]),
        Results.figure(figures[2]));
    return figures;
  }

  /** Reports the speed and the two scores of the parser that is named. */
  public static void main(String[] args) throws Exception {
    Setup setup = Setup.fromProperties();
    Parser<?> parser = args[0].equals("Lafz") ? lafz() : malt(setup);
    report(setup, parser);
  }

  private static <T> void report(Setup setup, Parser<T> parser) throws Exception {
    List<String> lines = setup.lines();
    List<List<Tagged>> halves = List.of(new ArrayList<>(), new ArrayList<>());
    Pipeline pipeline = new Pipeline(Warm.upToTags());
    int step = Math.max(1, lines.size() / (2 * TIMED_LINES));
    for (int i = 0; i < lines.size(); i += step) {
      for (AnnotatedSentence sentence :
          pipeline.annotate(new Document("line", lines.get(i))).sentences()) {
        halves.get(i / step % 2).add(new Tagged(sentence.words(), sentence.tags()));
      }
    }
    Warm.warmUp(setup, halves.get(0).stream().map(parser::prepare).toList(), parser::parse);
    List<Tagged> timed = halves.get(1);
    List<T> prepared = timed.stream().map(parser::prepare).toList();
    Run.report(
        SPEED,
        Warm.speed(
            IntStream.range(0, timed.size()).boxed().toList(),
            i -> parser.parse(prepared.get(i)),
            slice -> slice.stream().mapToLong(i -> timed.get(i).words().size()).sum()));
    // A trial must not spend a test set.
    Run.report(
        WILD,
        las(
            parser,
            setup
                .data()
                .resolve("evaluation-only/wild-" + (setup.trial() ? "dev" : "test") + ".conllu")));
    Run.report(UD, las(parser, Conllu.udDev(setup.data())));
  }

  /** Scores gold words as the CoNLL 2018 task did: with punctuation, and without subtypes. */
  private static <T> double las(Parser<T> parser, Path gold)
      throws IOException, MaltChainedException {
    int right = 0;
    int all = 0;
    for (Conllu.Block block : Conllu.read(gold)) {
      List<String> words = block.column(Conllu.FORM);
      List<Arc> arcs =
          parser.parse(parser.prepare(new Tagged(words, PosTagger.shipped().tag(words))));
      for (int i = 0; i < words.size(); i++, all++) {
        List<String> word = block.words().get(i);
        boolean head = word.get(Conllu.HEAD).equals(Integer.toString(arcs.get(i).head()));
        right +=
            head && universal(word.get(Conllu.DEPREL)).equals(universal(arcs.get(i).relation()))
                ? 1
                : 0;
      }
    }
    return 100.0 * right / all;
  }

  private static String universal(String relation) {
    return relation.replaceFirst(":.*", "");
  }

  private static Parser<Tagged> lafz() {
    DependencyParser parser = DependencyParser.shipped();
    return new Parser<>() {
      @Override
      public Tagged prepare(Tagged sentence) {
        // Plain strings, so that looking the words up is timed as it is for MaltParser.
        return new Tagged(new ArrayList<>(sentence.words()), new ArrayList<>(sentence.tags()));
      }

      @Override
      public List<Arc> parse(Tagged sentence) {
        return parser.parse(sentence.words(), sentence.tags());
      }
    };
  }

  private static Parser<String[]> malt(Setup setup) throws IOException, MaltChainedException {
    ConcurrentMaltParserModel model =
        ConcurrentMaltParserService.initializeParserModel(
            setup.scratch().resolve("malt.mco").toFile());
    return new Parser<>() {
      @Override
      public String[] prepare(Tagged sentence) {
        return columns(sentence);
      }

      @Override
      public List<Arc> parse(String[] sentence) throws MaltChainedException {
        List<Arc> arcs = new ArrayList<>(sentence.length);
        for (String row : model.parseTokens(sentence)) {
          String[] cells = row.split("\t", -1);
          arcs.add(new Arc(Integer.parseInt(cells[Conllu.HEAD]), cells[Conllu.DEPREL]));
        }
        return arcs;
      }
    };
  }
}
