package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldText;
import dev.lafz.segment.Level;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Measures a segmenter against gold texts. */
public final class WordScores {
  /** The agreement on word boundaries and on sub-word boundaries, gap by gap. */
  public record Gaps(Score words, Score subWords) {}

  private WordScores() {}

  /** Scores tokens by their exact spans. */
  public static Score tokens(
      WordSegmenter segmenter, List<GoldText> texts, Function<GoldText, List<Span>> gold) {
    return texts.stream()
        .map(text -> Score.of(spans(segmenter, text), gold.apply(text)))
        .reduce(Score.NONE, Score::plus);
  }

  /** Scores as Zia's paper does; the start of a sentence is no boundary. */
  public static Gaps gaps(WordSegmenter segmenter, List<GoldText> texts) {
    Score words = Score.NONE;
    Score subWords = Score.NONE;
    for (GoldText text : texts) {
      Set<Integer> found = starts(spans(segmenter.with(Level.COMPOUND), text), Set.of(0));
      Set<Integer> gold = starts(text.spans(), Set.of(0));
      words = words.plus(Score.of(found, gold));
      found.add(0);
      gold.add(0);
      subWords =
          subWords.plus(
              Score.of(
                  starts(spans(segmenter.with(Level.MORPHEME), text), found),
                  starts(text.pieces(), gold)));
    }
    return new Gaps(words, subWords);
  }

  /** Returns how often a segmenter cuts a treebank's proper nouns, per 10,000 tokens. */
  public static double cutsInsideNames(
      WordSegmenter segmenter, List<GoldText> texts, List<Conllu.Block> treebank) {
    long cuts = 0;
    long tokens = 0;
    for (int s = 0; s < texts.size(); s++) {
      GoldText text = texts.get(s);
      List<String> tags = treebank.get(s).column(Conllu.UPOS);
      cuts +=
          cutsInside(
              segmenter,
              text,
              IntStream.range(0, text.spans().size())
                  .filter(i -> tags.get(i).equals("PROPN"))
                  .mapToObj(text.spans()::get)
                  .toList());
      tokens += text.spans().size();
    }
    return 10_000 * Score.ratio(cuts, tokens);
  }

  /** Counts the cuts that a segmenter makes inside the given spans of a text. */
  private static long cutsInside(WordSegmenter segmenter, GoldText text, List<Span> whole) {
    return spans(segmenter, text).stream()
        .filter(
            token ->
                whole.stream()
                    .anyMatch(span -> span.begin() < token.begin() && token.begin() < span.end()))
        .count();
  }

  private static List<Span> spans(WordSegmenter segmenter, GoldText text) {
    return segmenter.segment(text.text()).tokens().stream()
        .map(token -> new Span(token.begin(), token.end()))
        .toList();
  }

  private static Set<Integer> starts(List<Span> spans, Set<Integer> except) {
    return spans.stream()
        .map(Span::begin)
        .filter(start -> !except.contains(start))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
