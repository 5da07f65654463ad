package dev.lafz.lab.task;

import dev.lafz.io.BadInputException;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.SentenceSets;
import dev.lafz.lab.eval.Layer;
import dev.lafz.lab.eval.SentenceSuite;
import dev.lafz.lab.eval.Suite;
import dev.lafz.lab.recipe.PublishedSentenceRecipe;
import dev.lafz.lab.recipe.SentenceRecipe;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.passage.SentenceTrainingData;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Trains and measures sentence splitters. */
final class SentenceLab extends SuiteLab<SentenceSplitter> {
  private static final String CORPUS =
      "A corpus is CoNLL-U, or has a sentence a line and blank lines between documents.";

  SentenceLab() {
    super(Tasks.SENTENCES, Layer.SENTENCES);
  }

  @Override
  public Usage training() {
    return new Usage("A sentence splitter. " + CORPUS);
  }

  @Override
  public Trained<SentenceSplitter> rebuild(String method, Request request) throws IOException {
    if (!method.equals(Task.DEFAULT_METHOD)) {
      return new Trained<>(
          PublishedSentenceRecipe.train(method, request.data(), request.progress()),
          PublishedSentenceRecipe.data(method));
    }
    return new Trained<>(
        SentenceSplitter.train(
            method, SentenceRecipe.read(request.data(), Part.TRAIN, Part.DEV), request.progress()),
        SentenceRecipe.DATA);
  }

  @Override
  public SentenceSplitter train(String method, Request request) throws IOException {
    return SentenceSplitter.train(
        method, SentenceTrainingData.of(request.read(SentenceLab::documents)), request.progress());
  }

  private static List<List<String>> documents(Path file) throws IOException {
    if (!GoldConllu.isConllu(file)) {
      return SentenceSets.read(file);
    }
    List<List<String>> paragraphs =
        GoldConllu.read(file).stream()
            .map(paragraph -> paragraph.sentences().stream().map(GoldConllu::text).toList())
            .toList();
    if (paragraphs.stream().allMatch(sentences -> sentences.size() < 2)) {
      throw new BadInputException(file, "expected a paragraph of at least two sentences");
    }
    return paragraphs;
  }

  @Override
  public Usage evaluation() {
    return training();
  }

  @Override
  public Usage comparison() {
    return new Usage("Every sentence splitter on every set, with its speed.");
  }

  @Override
  Suite<SentenceSplitter> suite(Request request) throws IOException {
    if (request.isPublic()) {
      return SentenceSuite.ofPublicData(request.data());
    }
    return request.isConllu()
        ? SentenceSuite.of(request.gold())
        : SentenceSuite.of(request.read(SentenceLab::documents));
  }
}
