package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.GoldText;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.text.Span;
import java.util.List;

/** Measures a sentence splitter against gold texts. */
public final class SentenceScores {
  private SentenceScores() {}

  /** Scores sentences by their exact spans, as the CoNLL shared tasks do. */
  public static Score sentences(SentenceSplitter splitter, List<GoldText> texts) {
    return texts.stream()
        .map(text -> Score.of(splitter.split(text.text()), text.spans()))
        .reduce(Score.NONE, Score::plus);
  }

  /** Scores the boundaries between sentences; a paragraph's own edges earn nothing. */
  public static Score boundaries(SentenceSplitter splitter, List<GoldText> texts) {
    return texts.stream()
        .map(text -> Score.of(innerStarts(splitter.split(text.text())), innerStarts(text.spans())))
        .reduce(Score.NONE, Score::plus);
  }

  private static List<Integer> innerStarts(List<Span> sentences) {
    return sentences.stream().skip(1).map(Span::begin).toList();
  }
}
