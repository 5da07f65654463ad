package dev.lafz.task;

import dev.lafz.sentence.SentenceSplitter;
import dev.lafz.sentence.Unmarked;
import dev.lafz.text.Span;
import java.util.List;
import java.util.Map;

/** Finds sentences. */
final class SentenceTask extends Task<SentenceSplitter> {
  private static final Option UNMARKED =
      Option.ofChoice(
          "--unmarked",
          "unmarked",
          Unmarked.values(),
          "When to find sentence ends that have no mark (default: auto).");

  SentenceTask() {
    super("sentences", "UrduSentenceSplitter", "--splitter", List.of());
  }

  @Override
  public List<Option> options() {
    return List.of(UNMARKED);
  }

  @Override
  Models<SentenceSplitter> models() {
    return new Models<>(
        SentenceSplitter.methods(),
        SentenceSplitter::shipped,
        SentenceSplitter::load,
        SentenceSplitter::save);
  }

  @Override
  public Stage stage(SentenceSplitter model, Map<String, String> parameters) {
    SentenceSplitter splitter = model.with(UNMARKED.chosen(parameters, Unmarked.AUTO));
    return document -> {
      if (document.sentences().isEmpty()) {
        for (Span span : splitter.split(document.text())) {
          document.addSentence(span.begin(), span.end());
        }
      }
    };
  }

  @Override
  void erase(Document document) {
    document.sentences().clear();
  }
}
