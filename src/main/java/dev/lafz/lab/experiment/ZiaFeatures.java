package dev.lafz.lab.experiment;

import dev.lafz.io.TextReader;
import dev.lafz.lab.corpus.TestSets;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.Score;
import dev.lafz.lab.eval.Table;
import dev.lafz.lab.eval.WordScores;
import dev.lafz.learn.Fold;
import dev.lafz.learn.Progress;
import dev.lafz.normalize.Normalizer;
import dev.lafz.segment.piece.LetterRun;
import dev.lafz.segment.published.ZiaCrf;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Zia, Raza and Athar's tables 4 and 6: what each feature adds, and what diacritics do. As in the
 * paper, the CRF labels whole sentences, digits and punctuation included.
 */
public final class ZiaFeatures {
  private static final int TRAINING_LINES = 3500;

  /** Fewer than the shipped model gets, as nine are trained. */
  private static final int EPOCHS = 10;

  /** The paper's F1 of word and of sub-word boundaries for each feature set. */
  private static final List<String> PAPER =
      List.of(
          "0.59 / 0",
          "0.77 / 0.07",
          "0.85 / 0.46",
          "0.92 / 0.72",
          "0.95 / 0.79",
          "0.96 / 0.84",
          "0.97 / 0.85",
          "0.97 / 0.85");

  private ZiaFeatures() {}

  public static void addTo(Report report, Path data, Progress progress) throws IOException {
    Table table =
        new Table("Zia's features on zia-test (F1)", "features", "word", "sub-word", "the paper");
    Fold<List<String>> bare = read(data, Normalizer.Diacritics.REMOVE);
    for (ZiaCrf.FeatureSet set : ZiaCrf.FeatureSet.values()) {
      String name = set.name().toLowerCase(Locale.ROOT).replace('_', ' ');
      addRow(table, set.ordinal() == 0 ? name : "+ " + name, bare, set, PAPER.get(set.ordinal()));
      progress.report("Zia's features", set.ordinal() + 1, PAPER.size());
    }
    Fold<List<String>> diacritized = read(data, Normalizer.Diacritics.KEEP);
    addRow(table, "all, with diacritics", diacritized, ZiaCrf.FeatureSet.ALL, "0.97 / 0.87");
    report.add(table, Report.Plot.BARS);
  }

  private static void addRow(
      Table table, String name, Fold<List<String>> split, ZiaCrf.FeatureSet set, String paper) {
    WordScores.Gaps gaps =
        score(ZiaCrf.train(split.rest(), set, EPOCHS, Progress.SILENT), split.held());
    table.row(name, Table.share(gaps.words().f1()), Table.share(gaps.subWords().f1()), paper);
  }

  static WordScores.Gaps score(ZiaCrf crf, List<List<String>> sentences) {
    Score words = Score.NONE;
    Score subWords = Score.NONE;
    for (List<String> sentence : sentences) {
      int[] found = crf.label(ZiaCrf.unspaced(sentence));
      int[] gold = ZiaCrf.labels(sentence);
      words = words.plus(Score.of(gaps(found, LetterRun.BOUNDARY), gaps(gold, LetterRun.BOUNDARY)));
      subWords = subWords.plus(Score.of(gaps(found, LetterRun.JOINT), gaps(gold, LetterRun.JOINT)));
    }
    return new WordScores.Gaps(words, subWords);
  }

  /** The start of a sentence is no boundary. */
  private static List<Integer> gaps(int[] labels, int label) {
    return IntStream.range(1, labels.length).filter(i -> labels[i] == label).boxed().toList();
  }

  /** Reads the corpus anew, since its usual reader drops diacritics and the values of digits. */
  private static Fold<List<String>> read(Path data, Normalizer.Diacritics diacritics)
      throws IOException {
    List<String> lines = TextReader.lines(data.resolve("zia/data_diacritized.txt"));
    TestSets tests = TestSets.of(data);
    Normalizer normalizer = Normalizer.standard().with(diacritics);
    Function<String, List<String>> words =
        line -> List.of(normalizer.normalize(line).text().strip().split("\\s+"));
    return new Fold<>(
        lines.stream().skip(TRAINING_LINES).map(words).toList(),
        lines.stream()
            .limit(TRAINING_LINES)
            .filter(line -> !tests.overlaps(line))
            .map(words)
            .toList());
  }
}
