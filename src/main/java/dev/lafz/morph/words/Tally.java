package dev.lafz.morph.words;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** How often each key had each value, both in the order in which they first came. */
public final class Tally<K, V> {
  private final Map<K, Map<V, Integer>> counts = new LinkedHashMap<>();

  public void add(K key, V value) {
    counts.computeIfAbsent(key, first -> new LinkedHashMap<>(2)).merge(value, 1, Integer::sum);
  }

  public Set<K> keys() {
    return counts.keySet();
  }

  public Set<V> values(K key) {
    return of(key).keySet();
  }

  public int count(K key, V value) {
    return of(key).getOrDefault(value, 0);
  }

  public int total(K key) {
    return of(key).values().stream().mapToInt(count -> count).sum();
  }

  /** Returns the value that a counted key had most often; the earliest, if several. */
  public V commonest(K key) {
    return Collections.max(of(key).entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private Map<V, Integer> of(K key) {
    return counts.getOrDefault(key, Map.of());
  }
}
