package dev.lafz.lab.experiment;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.GoldText;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.eval.Report;
import dev.lafz.lab.eval.Score;
import dev.lafz.lab.eval.Table;
import dev.lafz.learn.Progress;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.Level;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.segment.piece.Morphemes;
import dev.lafz.text.CharClass;
import dev.lafz.text.Script;
import dev.lafz.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Durrani's tables 14 and 15: how many of the words that spaces get wrong a segmenter gets right,
 * by the kind of error. A last column shows what that costs among the words that were typed right.
 */
public final class DurraniErrors {
  /** What is wrong with the spaces in or beside a word. */
  enum Kind {
    OMITTED_SPACE,
    STRAY_SPACE,
    AFFIX,
    COMPOUND,
    REDUPLICATION,
    ABBREVIATION,
    TYPED_RIGHT
  }

  /** A sentence as typed, with the kind of each of its Urdu words. */
  record Sample(String text, Map<Span, Kind> words) {}

  private DurraniErrors() {}

  public static void addTo(Report report, Path data, Progress progress) throws IOException {
    Map<String, WordSegmenter> segmenters = new LinkedHashMap<>();
    WordSegmenter.methods().forEach(name -> segmenters.put(name, WordSegmenter.shipped(name)));
    List<Sample> wild =
        Conllu.read(GoldConllu.wildTest(data)).stream().map(DurraniErrors::asTyped).toList();
    report.add(table("wild-test (model-labelled), at word", segmenters, Level.WORD, wild));
    progress.report("Durrani's kinds of error", 1, 2);
    List<Sample> zia =
        SegmentedCorpus.zia(data, Part.TEST).stream().map(DurraniErrors::withSpaces).toList();
    report.add(
        table("zia-test with spaces at its joints, at compound", segmenters, Level.COMPOUND, zia));
    progress.report("Durrani's kinds of error", 2, 2);
  }

  private static Table table(
      String set, Map<String, WordSegmenter> segmenters, Level level, List<Sample> samples) {
    Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
    samples.forEach(
        sample -> sample.words().values().forEach(kind -> counts.merge(kind, 1, Integer::sum)));
    List<String> columns = new ArrayList<>(List.of("method"));
    counts.forEach(
        (kind, count) ->
            columns.add(
                kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " (" + count + ")"));
    Table table = new Table("Words found whole (%) in " + set, columns.toArray(String[]::new));
    segmenters.forEach(
        (name, segmenter) -> {
          List<String> row = new ArrayList<>(List.of(name));
          scores(segmenter.with(level), samples)
              .values()
              .forEach(score -> row.add(Table.percent(score.recall())));
          table.row(row.toArray());
        });
    return table;
  }

  static Map<Kind, Score> scores(WordSegmenter segmenter, List<Sample> samples) {
    Map<Kind, Score> scores = new EnumMap<>(Kind.class);
    for (Sample sample : samples) {
      Set<Span> found =
          segmenter.segment(sample.text()).tokens().stream()
              .map(token -> new Span(token.begin(), token.end()))
              .collect(Collectors.toSet());
      sample
          .words()
          .forEach(
              (word, kind) ->
                  scores.merge(kind, new Score(found.contains(word) ? 1 : 0, 1, 1), Score::plus));
    }
    return scores;
  }

  /**
   * In the treebank's conventions, a space inside a word is stray or follows an affix or a root.
   */
  static Sample asTyped(Conllu.Block sentence) {
    String text = sentence.text();
    Map<Span, Kind> words = new HashMap<>();
    for (int i = 0, begin = 0; i < sentence.words().size(); i++) {
      String form = sentence.words().get(i).get(Conllu.FORM);
      int end = begin + form.length();
      if (isLetter(text, begin)) {
        Kind kind = Kind.TYPED_RIGHT;
        if (form.contains(" ")) {
          boolean stray = sentence.words().get(i).get(Conllu.MISC).contains("Stray=Yes");
          kind = stray ? Kind.STRAY_SPACE : Kind.AFFIX;
        } else if (isLetter(text, begin - 1) || isLetter(text, end)) {
          kind = Kind.OMITTED_SPACE;
        }
        words.put(new Span(begin, end), kind);
      }
      begin = sentence.hasSpaceAfter(i) ? end + 1 : end;
    }
    return new Sample(text, words);
  }

  /** Types a sentence of Zia's with a space for each ZWNJ. */
  static Sample withSpaces(List<String> sentence) {
    GoldText typed = GoldText.joining(sentence);
    Map<Span, Kind> words = new HashMap<>();
    for (Span word : typed.spans()) {
      if (isLetter(typed.text(), word.begin())) {
        words.put(word, kind(Keys.pieces(word.of(typed.text()))));
      }
    }
    return new Sample(typed.text().replace(Script.ZWNJ, ' '), words);
  }

  /** The corpus does not name its complex words, so their parts have to tell. */
  private static Kind kind(List<String> parts) {
    if (parts.size() == 1) {
      return Kind.TYPED_RIGHT;
    }
    String first = parts.get(0);
    String last = parts.get(parts.size() - 1);
    if (parts.stream().allMatch(Script::isLetterName)) {
      return Kind.ABBREVIATION;
    }
    if (parts.size() > 2) {
      return Kind.COMPOUND;
    }
    if (first.equals(last) || Morphemes.isEcho(first, last)) {
      return Kind.REDUPLICATION;
    }
    return Morphemes.is(first, Morphemes.PREFIX) || Morphemes.is(last, Morphemes.SUFFIX)
        ? Kind.AFFIX
        : Kind.COMPOUND;
  }

  private static boolean isLetter(String text, int index) {
    return index >= 0
        && index < text.length()
        && CharClass.of(text.charAt(index)) == CharClass.LETTER;
  }
}
