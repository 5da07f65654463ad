package dev.lafz.lab.experiment;

import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.Table;
import dev.lafz.learn.Progress;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.published.HmmTagger;
import dev.lafz.pos.published.MaxEntTagger;
import dev.lafz.pos.published.MostFrequentTag;
import dev.lafz.pos.tags.PosMethod;
import dev.lafz.pos.tags.TagLexicon;
import dev.lafz.pos.tags.TagModel;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.text.Edition;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** UNLT's table 8: its 24 taggers, trained on a third, two thirds and all of the corpus. */
public final class UnltSizes {
  private static final List<String> FAMILIES =
      List.of("T-HMM-LI", "T-HMM-LaE", "T-HMM-LiE", "T-HMM-GT", "T-HMM-KN", "MEn");

  /** Each that restricts the tags follows the one whose model it shares. */
  private static final List<String> VARIANTS = List.of("", "-MA", "-Suf", "-Suf-MA");

  private static final int SIZES = 3;

  private UnltSizes() {}

  public static void addTo(Report report, Path data, Progress progress) throws IOException {
    UnltPosCorpus corpus = new UnltPosCorpus(data);
    report.add(
        table(corpus.magazineWithoutTest(), corpus.magazine(Part.TEST), progress),
        Report.Plot.LINES);
  }

  static Table table(List<TaggedSentence> training, List<TaggedSentence> test, Progress progress) {
    List<TaggedSentence> shuffled = new ArrayList<>(training);
    shuffled.replaceAll(TaggedSentence::keyed);
    Collections.shuffle(shuffled, new Random(1));
    List<String> columns = new ArrayList<>(List.of("tagger"));
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (int size = 1; size <= SIZES; size++) {
      List<TaggedSentence> sample = shuffled.subList(0, shuffled.size() * size / SIZES);
      columns.add(sample.stream().mapToInt(TaggedSentence::size).sum() + " words");
      accuracies(sample, test)
          .forEach(
              (name, accuracy) ->
                  rows.computeIfAbsent(name, first -> new ArrayList<>(List.of(name)))
                      .add(Table.percent(accuracy)));
      progress.report("UNLT's training sizes", size, SIZES);
    }
    Table table =
        new Table(
            "UNLT's taggers on magazine-test, by training size", columns.toArray(String[]::new));
    rows.values().forEach(row -> table.row(row.toArray()));
    return table;
  }

  private static Map<String, Double> accuracies(
      List<TaggedSentence> sample, List<TaggedSentence> test) {
    TagLexicon lexicon = TagLexicon.of(sample);
    Map<String, Double> accuracies = new LinkedHashMap<>();
    TagModel model = MostFrequentTag.of(lexicon);
    accuracies.put("BL-MFT", accuracy(model, lexicon, test));
    for (String family : FAMILIES) {
      for (String variant : VARIANTS) {
        PosMethod method = PosMethod.of(family + variant);
        if (method.family() == PosMethod.Family.HMM) {
          model = HmmTagger.train(method, lexicon, sample);
        } else if (method.restricted() && model instanceof MaxEntTagger unrestricted) {
          model = MaxEntTagger.of(method, lexicon, unrestricted.weights());
        } else {
          model = MaxEntTagger.train(method, lexicon, sample, Progress.SILENT);
        }
        accuracies.put(method.name(), accuracy(model, lexicon, test));
      }
    }
    return accuracies;
  }

  private static double accuracy(TagModel model, TagLexicon lexicon, List<TaggedSentence> test) {
    long right = 0;
    for (TaggedSentence sentence : test) {
      int[] found = model.tag(Keys.keys(sentence.words(), Edition.CURRENT));
      int[] gold = lexicon.indexes(sentence.tags());
      right += IntStream.range(0, gold.length).filter(i -> found[i] == gold[i]).count();
    }
    return (double) right / test.stream().mapToInt(TaggedSentence::size).sum();
  }
}
