package dev.lafz.lab.eval;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How an annotator did in some layers.
 *
 * @param bySource the scores in each source of text; sentences that name none are under ""
 */
public record LayerScores(List<Layer> layers, SortedMap<String, Map<Layer, Score>> bySource) {
  static LayerScores of(
      LayerItems found,
      LayerItems gold,
      List<Layer> layers,
      NavigableMap<Integer, String> sources) {
    LayerScores scores = new LayerScores(layers, new TreeMap<>());
    Function<LayerItems.Item, Map<Layer, Score>> home =
        item ->
            scores.bySource.computeIfAbsent(
                sources.floorEntry(item.from()).getValue(), source -> new EnumMap<>(Layer.class));
    for (Layer layer : layers) {
      for (LayerItems.Item item : gold.of(layer)) {
        home.apply(item).merge(layer, new Score(0, 0, 1), Score::plus);
      }
      for (LayerItems.Item item : found.of(layer)) {
        home.apply(item)
            .merge(layer, new Score(gold.of(layer).contains(item) ? 1 : 0, 1, 0), Score::plus);
      }
    }
    return scores;
  }

  public Score total(Layer layer) {
    return bySource.values().stream()
        .map(scores -> scores.getOrDefault(layer, Score.NONE))
        .reduce(Score.NONE, Score::plus);
  }

  /** Returns a row for all the text, then one for each source if there are several. */
  public Table table(String title) {
    Table table =
        new Table(
            title,
            Stream.concat(Stream.of("source"), layers.stream().map(Layer::title))
                .toArray(String[]::new));
    table.row(cells("all", this::total));
    if (bySource.size() > 1) {
      bySource.forEach(
          (source, scores) ->
              table.row(cells(source, layer -> scores.getOrDefault(layer, Score.NONE))));
    }
    return table;
  }

  private Object[] cells(String name, Function<Layer, Score> scores) {
    return Stream.concat(Stream.of(name), layers.stream().map(scores).map(Table::percentF1))
        .toArray();
  }
}
