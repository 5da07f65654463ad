package dev.lafz.task;

import dev.lafz.segment.Level;
import dev.lafz.segment.UserWords;
import dev.lafz.segment.WordSegmenter;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Finds tokens and complex words. */
final class WordTask extends Task<WordSegmenter> {
  static final Option LEVEL =
      Option.ofChoice("--level", "level", Level.values(), "What a token is (default: word).");
  private static final Option USER_WORDS =
      Option.ofFile(
          "--user-words", "userWordsLocation", "Words to keep whole or to join, one a line.");

  WordTask(Task<?> sentences) {
    super("words", "UrduWordSegmenter", "--segmenter", List.of(sentences));
  }

  @Override
  public List<Option> options() {
    return List.of(LEVEL, USER_WORDS);
  }

  @Override
  Models<WordSegmenter> models() {
    return new Models<>(
        WordSegmenter.methods(), WordSegmenter::shipped, WordSegmenter::load, WordSegmenter::save);
  }

  @Override
  public Stage.BySentence stage(WordSegmenter model, Map<String, String> parameters)
      throws IOException {
    String list = parameters.get(USER_WORDS.parameter());
    WordSegmenter segmenter =
        (list == null ? model : model.with(UserWords.load(list)))
            .with(LEVEL.chosen(parameters, Level.WORD));
    return sentence -> {
      if (sentence.size() == 0) {
        sentence.setComplexWords(
            segmenter.segment(sentence.text(), sentence.begin(), sentence.end(), sentence));
      }
    };
  }

  @Override
  void erase(Document document) {
    document.sentences().replaceAll(AnnotatedSentence::withoutTokens);
  }
}
