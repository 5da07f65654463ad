package dev.lafz.lab.task;

import dev.lafz.io.TextReader;
import dev.lafz.lab.corpus.Conllu;
import dev.lafz.lab.corpus.GoldConllu;
import dev.lafz.lab.corpus.Part;
import dev.lafz.lab.corpus.SegmentedCorpus;
import dev.lafz.lab.eval.Layer;
import dev.lafz.lab.eval.Suite;
import dev.lafz.lab.eval.WordSuite;
import dev.lafz.lab.experiment.DurraniErrors;
import dev.lafz.lab.experiment.ZiaFeatures;
import dev.lafz.lab.recipe.PublishedWordRecipe;
import dev.lafz.lab.recipe.WordRecipe;
import dev.lafz.normalize.Keys;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.segment.training.WordTrainingData;
import dev.lafz.task.Task;
import dev.lafz.task.Tasks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Trains and measures word segmenters. */
final class WordLab extends SuiteLab<WordSegmenter> {
  private static final Flag<Path> MULTIWORDS =
      Flag.of(
          "--multiwords",
          "FILE",
          Path.class,
          "Known complex words to go with your corpus, one a line.");

  WordLab() {
    super(Tasks.WORDS, Layer.WORDS);
  }

  @Override
  public Usage training() {
    return new Usage(
        "A word segmenter. A corpus is CoNLL-U, or has a sentence a line, a space between words, and ZWNJ or _ inside complex words.",
        MULTIWORDS);
  }

  @Override
  public Trained<WordSegmenter> rebuild(String method, Request request) throws IOException {
    if (!method.equals(Task.DEFAULT_METHOD)) {
      return new Trained<>(
          PublishedWordRecipe.train(method, request.data(), request.progress()),
          PublishedWordRecipe.data(method));
    }
    return new Trained<>(
        WordSegmenter.train(
            method,
            WordRecipe.withTreebank(request.data(), Part.TRAIN, Part.DEV),
            request.progress()),
        WordRecipe.DATA);
  }

  @Override
  public WordSegmenter train(String method, Request request) throws IOException {
    List<String> listed = new ArrayList<>();
    for (Path list : request.all(MULTIWORDS)) {
      TextReader.lines(list).stream()
          .filter(line -> !line.isBlank())
          .map(Keys::key)
          .forEachOrdered(listed::add);
    }
    WordTrainingData data =
        request.isConllu() && method.equals(Task.DEFAULT_METHOD)
            ? WordTrainingData.ofTyped(
                request.read(Conllu::read).stream().map(WordRecipe::typed).toList(), listed)
            : WordTrainingData.of(request.read(WordLab::sentences), listed);
    return WordSegmenter.train(method, data, request.progress());
  }

  private static List<List<String>> sentences(Path file) throws IOException {
    return GoldConllu.isConllu(file)
        ? Conllu.read(file).stream().map(GoldConllu::keys).toList()
        : SegmentedCorpus.read(file);
  }

  @Override
  public Usage evaluation() {
    return new Usage("A word segmenter. A corpus is in a format that 'train words' reads.");
  }

  @Override
  public Usage comparison() {
    return new Usage("Every word segmenter on every set, with its speed.");
  }

  @Override
  Suite<WordSegmenter> suite(Request request) throws IOException {
    if (request.isPublic()) {
      return WordSuite.ofPublicData(request.data());
    }
    return request.isConllu()
        ? WordSuite.of(request.gold())
        : WordSuite.of(request.read(WordLab::sentences));
  }

  @Override
  public SortedMap<String, Experiment> experiments() {
    return new TreeMap<>(
        Map.of("durrani-errors", DurraniErrors::addTo, "zia-features", ZiaFeatures::addTo));
  }
}
