package dev.lafz.lab.recipe;

import dev.lafz.lab.corpus.EntityCorpus;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.RawText;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.lab.corpus.UnltPosCorpus;
import dev.lafz.lexicon.Lexicon;
import dev.lafz.lexicon.WordStatistics;
import dev.lafz.ner.names.EntitySentence;
import dev.lafz.normalize.Keys;
import dev.lafz.pos.tags.TaggedSentence;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.passage.SentenceTrainingData;
import dev.lafz.text.Script;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Gathers what the default sentence splitter learns from. */
public final class SentenceRecipe {
  public static final String DATA =
      "Treebank (model-labelled); UNLT news, magazine and web text; IL-NER train; VOA; Wikipedia;"
          + " storybooks; Common Voice; Makhzan";

  private static final int OPENING = 30;

  private SentenceRecipe() {}

  /** Reads the marked ends of raw text, and some parts of the treebank. */
  public static SentenceTrainingData read(Path data, Part... parts) throws IOException {
    RawText raw = new RawText(data);
    UnltPosCorpus tagged = new UnltPosCorpus(data);
    List<Treebank.Paragraph> treebank = Treebank.read(data, Part.TRAIN, Part.DEV);
    List<List<String>> documents = new ArrayList<>();
    documents.add(markedSentences(raw.news(), "unlt", treebank));
    documents.add(markedSentences(raw.collection("voa"), "voa", treebank));
    documents.add(markedSentences(raw.collection("wikipedia"), "wiki", treebank));
    documents.add(markedSentences(raw.collection("storybooks"), "tale", treebank));

    List<String> everyday = new ArrayList<>(markedSentences(raw.commonVoice(), "voice", treebank));
    Collections.shuffle(everyday, new Random(1));
    documents.add(everyday);
    Stream.of(
            tagged.magazine(Part.TRAIN).stream().map(TaggedSentence::words),
            tagged.web().stream().map(TaggedSentence::words),
            EntityCorpus.ilNer(data, Part.TRAIN).stream().map(EntitySentence::words))
        .map(
            corpus ->
                corpus
                    .map(
                        words ->
                            String.join(" ", words).replace(Script.ZWNJ, ' ').replace('_', ' '))
                    .toList())
        .forEachOrdered(documents::add);
    return new SentenceTrainingData(
        documents,
        WordStatistics.of(LexiconRecipe.makhzan(raw, Keys::key), 1, 2),
        Lexicon.shipped().classes(),
        Set.of(),
        Treebank.read(data, parts).stream().map(SentenceRecipe::asTyped).toList());
  }

  /**
   * Returns the sentences that end in a mark; one without may be a headline or a scrap. Lines that
   * are in the treebank are left out, so that the odds which the judge sees there are honest.
   */
  private static List<String> markedSentences(
      List<String> lines, String source, List<Treebank.Paragraph> treebank) {
    List<String> openings =
        treebank.stream()
            .filter(paragraph -> paragraph.source().equals(source))
            .map(
                paragraph ->
                    paragraph.text().substring(0, Math.min(OPENING, paragraph.text().length())))
            .toList();
    SentenceSplitter rules = SentenceSplitter.shipped("unlt-rules");
    return lines.stream()
        .filter(line -> openings.stream().noneMatch(line::contains))
        .flatMap(line -> rules.split(line).stream().map(span -> span.of(line)))
        .filter(sentence -> Script.isTerminal(sentence.charAt(sentence.length() - 1)))
        .toList();
  }

  private static List<String> asTyped(Treebank.Paragraph paragraph) {
    return paragraph.sentences().stream()
        .map(
            sentence ->
                sentence.text() + (sentence.hasSpaceAfter(sentence.words().size() - 1) ? " " : ""))
        .toList();
  }
}
