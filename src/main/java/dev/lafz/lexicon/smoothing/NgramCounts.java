package dev.lafz.lexicon.smoothing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How often each outcome followed each history, and each shorter ending of that history. */
public final class NgramCounts {
  /** The outcomes seen after one history. */
  static final class Context {
    final List<Integer> history;
    final Map<Integer, Integer> counts = new LinkedHashMap<>();
    long total;

    Context(List<Integer> history) {
      this.history = List.copyOf(history);
    }

    int count(int outcome) {
      return counts.getOrDefault(outcome, 0);
    }

    void add(int outcome, int count) {
      counts.merge(outcome, count, Integer::sum);
      total += count;
    }
  }

  final int historyLength;
  final int outcomes;
  private final Map<List<Integer>, Context> contexts = new LinkedHashMap<>();

  /** Counts outcomes from 0 to below {@code outcomes} after histories of a fixed length. */
  public NgramCounts(int historyLength, int outcomes) {
    this.historyLength = historyLength;
    this.outcomes = outcomes;
  }

  /** Counts an event; the history is oldest first. */
  public void add(List<Integer> history, int outcome, int count) {
    for (int skip = 0; skip <= history.size(); skip++) {
      addExactly(history.subList(skip, history.size()), outcome, count);
    }
  }

  void addExactly(List<Integer> history, int outcome, int count) {
    contexts.computeIfAbsent(List.copyOf(history), Context::new).add(outcome, count);
  }

  @Nullable Context context(List<Integer> history) {
    return contexts.get(history);
  }

  List<Context> contexts(int length) {
    return contexts.values().stream().filter(context -> context.history.size() == length).toList();
  }

  /**
   * Returns how many events with histories of a length were seen once, twice, up to {@code max}
   * times.
   */
  long[] countsOfCounts(int length, int max) {
    long[] tally = new long[max + 1];
    contexts(length).stream()
        .flatMap(context -> context.counts.values().stream())
        .filter(count -> count <= max)
        .forEach(count -> tally[count]++);
    return tally;
  }

  static List<Integer> shorter(List<Integer> history) {
    return history.subList(1, history.size());
  }
}
