package dev.lafz.format.write;

import dev.lafz.task.AnnotatedSentence;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says which entity each token of a sentence is in, for the formats that label tokens. */
final class NameLabels {
  private static final NameLabels NONE = new NameLabels(0);

  private final AnnotatedSentence.@Nullable Name[] names;

  private NameLabels(int tokens) {
    names = new AnnotatedSentence.Name[tokens];
  }

  static NameLabels of(AnnotatedSentence sentence) {
    List<AnnotatedSentence.Name> all = sentence.names();
    if (all.isEmpty()) {
      return NONE;
    }
    NameLabels labels = new NameLabels(sentence.size());
    for (int i = 0, next = 0; i < sentence.size(); i++) {
      while (next < all.size() && all.get(next).end() <= sentence.begin(i)) {
        next++;
      }
      if (next < all.size() && all.get(next).begin() < sentence.end(i)) {
        labels.names[i] = all.get(next);
      }
    }
    return labels;
  }

  /** Returns the type of the entity that a token is in, if it is in one. */
  @Nullable String type(int token) {
    AnnotatedSentence.Name name = token < names.length ? names[token] : null;
    return name == null ? null : name.type();
  }

  /** Whether a token is in the same entity as the one before it. */
  boolean continues(int token) {
    return token > 0 && type(token) != null && Objects.equals(names[token], names[token - 1]);
  }

  /** Returns {@code B-TYPE} or {@code I-TYPE}; null outside an entity. */
  @Nullable String label(int token) {
    String type = type(token);
    return type == null ? null : (continues(token) ? "I-" : "B-").concat(type);
  }
}
