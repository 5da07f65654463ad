package dev.lafz.lab.eval;

import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.Treebank;
import dev.lafz.pos.PosTag;
import dev.lafz.task.AnnotatedSentence;
import dev.lafz.task.Document;
import dev.lafz.task.Stage;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Labelled paragraphs, on which any annotator can be scored in every layer that they have. */
public final class GoldSet {
  private final List<Treebank.Paragraph> paragraphs;
  private final List<Layer> layers;
  private final LayerItems gold;

  /** The source of the sentence that begins at each letter. */
  private final NavigableMap<Integer, String> sources = new TreeMap<>();

  public GoldSet(List<Treebank.Paragraph> paragraphs) {
    this.paragraphs = paragraphs;
    List<Conllu.Block> sentences =
        paragraphs.stream().flatMap(paragraph -> paragraph.sentences().stream()).toList();
    layers =
        Stream.of(Layer.values())
            .filter(layer -> sentences.stream().anyMatch(layer::isLabelledIn))
            .toList();
    gold = new LayerItems(paragraphs.stream().map(GoldSet::labelled).toList(), layers);
    for (int i = 0; i < sentences.size(); i++) {
      sources.put(gold.sentenceStarts().get(i), GoldConllu.source(sentences.get(i)));
    }
  }

  public static GoldSet read(Path conllu) throws IOException {
    return new GoldSet(GoldConllu.read(conllu));
  }

  public static GoldSet wildTest(Path data) throws IOException {
    return read(GoldConllu.wildTest(data));
  }

  public static GoldSet udDev(Path data) throws IOException {
    return read(Conllu.udDev(data));
  }

  /** Returns the layers that are labelled. */
  public List<Layer> layers() {
    return layers;
  }

  /** Returns the most that a system can be handed: the tags too, if there are any. */
  public Given mostGiven() {
    return layers.contains(Layer.UPOS) ? Given.TAGS : Given.TOKENS;
  }

  /** Returns each paragraph's raw text. */
  public List<String> texts() {
    return paragraphs.stream().map(Treebank.Paragraph::text).toList();
  }

  /** Scores an annotator in those of some layers that are labelled and not given. */
  public LayerScores score(Consumer<Document> annotator, Given given, List<Layer> wanted) {
    List<Layer> open =
        layers.stream().filter(layer -> wanted.contains(layer) && !given.includes(layer)).toList();
    List<Document> documents =
        paragraphs.stream().map(paragraph -> input(paragraph, given)).toList();
    documents.forEach(annotator);
    return LayerScores.of(new LayerItems(documents, open), gold, open, sources);
  }

  /** Scores one task's model, behind the default models of the tasks that it needs. */
  public <M> LayerScores score(Task<M> task, M model, Given given, List<Layer> wanted) {
    List<Stage> stages = new ArrayList<>();
    try {
      for (Task<?> earlier : Tasks.ALL) {
        if (task.needs(earlier) && !(given == Given.TAGS && earlier == Tasks.POS)) {
          stages.add(defaultStage(earlier));
        }
      }
      stages.add(task.stage(model, Map.of()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return score(document -> stages.forEach(stage -> stage.annotate(document)), given, wanted);
  }

  /** Returns one task's F1 in one layer, from raw text. */
  public <M> double f1(Task<M> task, M model, Layer layer) {
    return score(task, model, Given.TEXT, List.of(layer)).total(layer).f1();
  }

  private static <M> Stage defaultStage(Task<M> task) throws IOException {
    return task.stage(task.shipped(Task.DEFAULT_METHOD), Map.of());
  }

  private static Document input(Treebank.Paragraph paragraph, Given given) {
    if (given == Given.TEXT) {
      return new Document(paragraph.id(), paragraph.text());
    }
    Document document =
        new Document(
            paragraph.id(),
            paragraph.sentences().stream()
                .map(sentence -> String.join(" ", sentence.column(Conllu.FORM)))
                .collect(Collectors.joining(" ")));
    int at = 0;
    for (Conllu.Block block : paragraph.sentences()) {
      List<String> words = block.column(Conllu.FORM);
      AnnotatedSentence sentence = document.addSentence(at, at + String.join(" ", words).length());
      for (String word : words) {
        sentence.add(at, at + word.length(), null);
        at += word.length() + 1;
      }
      if (given == Given.TAGS) {
        sentence.setTags(
            block.words().stream()
                .map(cells -> new PosTag(cells.get(Conllu.XPOS), cells.get(Conllu.UPOS)))
                .toList());
      }
    }
    return document;
  }

  private static Document labelled(Treebank.Paragraph paragraph) {
    Document document = input(paragraph, Given.TAGS);
    for (int i = 0; i < document.sentences().size(); i++) {
      Conllu.Block block = paragraph.sentences().get(i);
      AnnotatedSentence sentence = document.sentences().get(i);
      sentence.setLemmas(block.column(Conllu.LEMMA));
      sentence.setFeatures(block.column(Conllu.FEATS));
      sentence.setTree(
          block.column(Conllu.HEAD).stream()
              .mapToInt(
                  head ->
                      head.equals(AnnotatedSentence.BLANK)
                          ? AnnotatedSentence.NO_HEAD
                          : Integer.parseInt(head))
              .toArray(),
          block.column(Conllu.DEPREL));
      sentence.setEntities(GoldConllu.entities(block));
    }
    return document;
  }
}
