package dev.lafz.ner.span;

import dev.lafz.lexicon.KeyList;
import dev.lafz.ner.Entity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the clear names of a document say of the doubtful ones. The same words are likely the same
 * name again, and so is the first or last word of a person's full name.
 */
final class Echoes {
  /** The chance from which a name is clear. */
  static final float CLEAR = 0.8f;

  /** What an echo adds to the log-odds of a span. */
  private static final float SUPPORT = 1.5f;

  /** The type of a name, and where it was first heard. */
  private record Source(int type, int sentence, int from) {}

  private final int person;
  private final Map<Integer, Source> sources = new HashMap<>();

  Echoes(List<String> types) {
    person = types.indexOf(Entity.PERSON);
  }

  void hear(int sentence, KeyList keys, int from, int to, int type) {
    Source source = new Source(type, sentence, from);
    sources.putIfAbsent(hash(keys, from, to), source);
    if (type == person) {
      sources.putIfAbsent(hash(keys, from, from + 1), source);
      sources.putIfAbsent(hash(keys, to - 1, to), source);
    }
  }

  /** Raises the scores of the spans that echo a name, and returns whether there were any. */
  boolean support(int sentence, KeyList keys, Spans spans) {
    boolean raised = false;
    for (int span = 0; span < spans.size(); span++) {
      int from = spans.from(span);
      Source source = sources.get(hash(keys, from, spans.to(span)));
      if (source != null && (source.sentence() != sentence || source.from() != from)) {
        spans.raise(span, source.type(), SUPPORT);
        raised = true;
      }
    }
    return raised;
  }

  private static int hash(KeyList keys, int from, int to) {
    int hash = Phrases.EMPTY;
    for (int i = from; i < to; i++) {
      hash = Phrases.extend(hash, keys.print(i));
    }
    return hash;
  }
}
