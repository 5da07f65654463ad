package dev.lafz.learn;

import java.util.ArrayList;
import java.util.List;

/** One of the contiguous parts of a corpus held out, and the rest. */
public record Fold<T>(List<T> held, List<T> rest) {
  public static <T> Fold<T> of(List<T> items, int fold, int folds) {
    int from = (int) ((long) items.size() * fold / folds);
    int to = (int) ((long) items.size() * (fold + 1) / folds);
    List<T> rest = new ArrayList<>(items.subList(0, from));
    rest.addAll(items.subList(to, items.size()));
    return new Fold<>(items.subList(from, to), rest);
  }
}
