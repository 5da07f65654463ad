package dev.lafz.release;

import dev.lafz.ner.EntityRecognizer;
import dev.lafz.pos.PosTagger;
import dev.lafz.segment.Level;
import dev.lafz.segment.Segmentation;
import dev.lafz.segment.WordSegmenter;
import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists what a stored model makes of a text. It calls only what is promised, so that the same file
 * runs against a release, to record, and against today's code, to check.
 */
final class Results {
  private Results() {}

  /** Records the results of every model in a release's folder. */
  public static void main(String[] args) throws IOException {
    Path release = Path.of(args[0]);
    for (String model : models(release)) {
      Files.write(recorded(release, model), of(release, model));
    }
  }

  /** Returns the names of the models, each a task, a dot and a method. */
  static List<String> models(Path release) throws IOException {
    try (Stream<Path> files = Files.list(release.resolve("models"))) {
      return files
          .map(file -> String.valueOf(file.getFileName()).replace(".lafz", ""))
          .sorted()
          .toList();
    }
  }

  static Path recorded(Path release, String model) {
    return release.resolve("results/" + model + ".txt");
  }

  static List<String> of(Path release, String model) throws IOException {
    String file = release.resolve("models/" + model + ".lafz").toString();
    String text = Files.readString(release.resolve("text.txt"));
    List<String> lines = text.lines().filter(line -> !line.isEmpty()).toList();
    List<List<String>> words =
        lines.stream().map(line -> List.of(line.split(" |(?=[۔؟!])"))).toList();
    return switch (model.substring(0, model.indexOf('.'))) {
      case "sentences" -> sentences(SentenceSplitter.load(file), text);
      case "words" -> words(WordSegmenter.load(file), lines);
      case "pos" -> tags(PosTagger.load(file), words);
      default -> entities(EntityRecognizer.load(file), words);
    };
  }

  private static List<String> sentences(SentenceSplitter splitter, String text) {
    return Stream.of(Unmarked.AUTO, Unmarked.ON, Unmarked.OFF)
        .flatMap(
            unmarked ->
                splitter.with(unmarked).split(text).stream()
                    .map(span -> unmarked + " " + span.of(text).replace("\n", "\\n")))
        .toList();
  }

  private static List<String> words(WordSegmenter segmenter, List<String> lines) {
    List<String> results = new ArrayList<>();
    for (String line : lines) {
      for (Level level : List.of(Level.TYPED, Level.MORPHEME, Level.WORD, Level.COMPOUND)) {
        results.add(
            segmenter.with(level).segment(line).tokens().stream()
                .map(word -> withForm(line.substring(word.begin(), word.end()), word.form()))
                .collect(Collectors.joining("|", level + " ", "")));
      }
      Segmentation found = segmenter.segment(line);
      found.complexWords().stream()
          .map(
              word ->
                  word.parts().stream()
                      .map(part -> part.form() + ":" + part.role())
                      .collect(Collectors.joining("+", word.kind() + " ", "")))
          .forEach(results::add);
    }
    return results;
  }

  private static String withForm(String typed, String form) {
    return typed.equals(form) ? typed : typed + "=" + form;
  }

  private static List<String> tags(PosTagger tagger, List<List<String>> sentences) {
    List<String> results = new ArrayList<>(List.of(tagger.tagsetName() + " " + tagger.tagset()));
    for (List<String> words : sentences) {
      List<String> tags =
          tagger.tag(words).stream().map(tag -> tag.fine() + "/" + tag.coarse()).toList();
      results.add(
          IntStream.range(0, words.size())
              .mapToObj(
                  i -> words.get(i) + "/" + tags.get(i) + (tagger.knows(words.get(i)) ? "" : "?"))
              .collect(Collectors.joining(" ")));
    }
    return results;
  }

  private static List<String> entities(EntityRecognizer recognizer, List<List<String>> sentences) {
    List<String> results = new ArrayList<>();
    for (var entities : recognizer.findInDocument(sentences)) {
      List<String> words = sentences.get(results.size());
      results.add(
          entities.stream()
              .map(
                  name ->
                      name.type() + " " + name.from() + " " + words.subList(name.from(), name.to()))
              .collect(Collectors.joining("; ")));
    }
    return results;
  }
}
