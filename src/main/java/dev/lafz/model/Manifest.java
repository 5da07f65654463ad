package dev.lafz.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a model is and where it came from. It holds no time or path, so that training is repeatable.
 *
 * @param task what the model does: lexicon, sentences, words, pos or entities
 * @param method how it does it
 * @param data what it was trained on
 */
public record Manifest(String task, String method, String data) {
  void write(ModelOutput out) {
    out.writeStrings(List.of("task", task, "method", method, "data", data));
  }

  /** Keys that this release does not know are passed over, so that later ones can add some. */
  static Manifest read(ModelInput in) {
    List<String> fields = in.readStrings();
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i + 1 < fields.size(); i += 2) {
      values.put(fields.get(i), fields.get(i + 1));
    }
    return new Manifest(
        values.getOrDefault("task", ""),
        values.getOrDefault("method", ""),
        values.getOrDefault("data", ""));
  }
}
