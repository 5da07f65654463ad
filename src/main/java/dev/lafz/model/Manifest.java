package dev.lafz.model;

import dev.lafz.io.BadInputException;
import dev.lafz.text.Edition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a model is and where it came from. It holds no time or path, so that training is repeatable.
 *
 * @param task what the model does, such as words or pos
 * @param method how it does it
 * @param data what it was trained on
 * @param edition the rules by which it reads text
 */
public record Manifest(String task, String method, String data, Edition edition) {
  /** Describes a model that has just been trained. */
  public Manifest(String task, String method, String data) {
    this(task, method, data, Edition.CURRENT);
  }

  void write(ModelOutput out) {
    out.writeStrings(
        List.of("task", task, "method", method, "data", data, "edition", "" + edition.number()));
  }

  /** Keys that this release does not know are passed over, so that later ones can add some. */
  static Manifest read(String source, ModelInput in) throws BadInputException {
    List<String> fields = in.readStrings();
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i + 1 < fields.size(); i += 2) {
      values.put(fields.get(i), fields.get(i + 1));
    }
    int edition = Integer.parseInt(values.getOrDefault("edition", "1"));
    if (edition > Edition.CURRENT.number()) {
      throw new BadInputException(
          source, "the model reads text by edition " + edition + " of the rules; upgrade Lafz");
    }
    return new Manifest(
        values.getOrDefault("task", ""),
        values.getOrDefault("method", ""),
        values.getOrDefault("data", ""),
        Edition.values()[edition - 1]);
  }
}
